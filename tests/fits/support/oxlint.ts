import { relative } from "node:path";
import type { Project } from "./project.js";

interface Diagnostic {
  code?: string;
  message: string;
  filename: string;
  labels: { span: { offset: number; length: number; line: number } }[];
}

/** In the form of `Project.reports`, for the files in `folder`. Oxlint counts in bytes. */
export async function oxlintReports(project: Project, folder: string, ...flags: string[]): Promise<string[]> {
  const output = await project.run("oxlint", ["--format", "json", ...flags, folder], [0, 1]);
  const lines = (JSON.parse(output).diagnostics as Diagnostic[]).map(({ code, message, filename, labels: [label] }) => {
    if (!code || !label) return message;
    const { offset, length, line } = label.span;
    const underlined = Buffer.from(project.read(filename)).toString("utf8", offset, offset + length);
    return `${relative(folder, filename)}:${line} ${code.replace(/^printf\((.*)\)$/, "$1")} ${underlined}`;
  });
  return lines.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}
