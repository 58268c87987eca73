import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { pathToFileURL } from "node:url";
import { ENVIRONMENT } from "./commands.js";
import type { Project } from "./project.js";

interface Position {
  line: number;
  character: number;
}

interface Range {
  start: Position;
  end: Position;
}

export interface Diagnostic {
  code: string;
  message: string;
  range: Range;
}

export interface CodeAction {
  title: string;
  command: { command: string; arguments: unknown[] };
}

interface WorkspaceEdit {
  documentChanges: { textDocument: { uri: string }; edits: { range: Range; newText: string }[] }[];
}

interface Message {
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

/** What VS Code sends by default. The server has no defaults of its own. */
const SETTINGS = {
  validate: "on",
  run: "onType",
  nodePath: null,
  experimental: {},
  problems: {},
  rulesCustomizations: [],
  workingDirectory: { mode: "location" },
  codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: false } },
  codeActionOnSave: { mode: "all" },
};

/** The editor's side of the Language Server Protocol, talking to the real ESLint server over stdio. */
export class Editor {
  private readonly server: ChildProcessWithoutNullStreams;
  private readonly buffers = new Map<string, { text: string; version: number }>();
  private readonly waiting = new Map<number, (response: Message) => void>();
  private unread = Buffer.alloc(0);
  private lastId = 0;
  private onEditApplied = (): void => {};

  private constructor(readonly project: Project) {
    // With CI set, typescript-eslint builds its program once and never looks at a change. No editor sets it.
    const options = { cwd: project.folder, env: { ...ENVIRONMENT, CI: undefined } };
    this.server = spawn(project.bin("vscode-eslint-language-server"), ["--stdio"], options);
    this.server.stderr.pipe(process.stderr);
    this.server.stdout.on("data", (chunk: Buffer) => this.receive(chunk));
    this.server.on("exit", () => {
      for (const respond of this.waiting.values()) respond({ error: { message: "The server exited." } });
    });
  }

  static async start(project: Project): Promise<Editor> {
    const editor = new Editor(project);
    const capabilities = { workspace: { applyEdit: true, configuration: true } };
    await editor.request("initialize", { processId: process.pid, rootUri: editor.uri(""), capabilities });
    editor.send({ method: "initialized", params: {} });
    return editor;
  }

  quit(): void {
    this.server.kill();
  }

  open(file: string): void {
    const [uri, buffer] = [this.uri(file), { text: this.project.read(file), version: 1 }];
    this.buffers.set(uri, buffer);
    const languageId = file.endsWith(".ts") ? "typescript" : "javascript";
    this.send({ method: "textDocument/didOpen", params: { textDocument: { uri, languageId, ...buffer } } });
  }

  textOf(file: string): string | undefined {
    return this.buffers.get(this.uri(file))?.text;
  }

  /** Changes the buffer, and not the file on disk. */
  type(file: string, text: string): void {
    this.change(this.uri(file), text);
  }

  async diagnostics(file: string): Promise<Diagnostic[]> {
    const params = { textDocument: { uri: this.uri(file) } };
    return (await this.request<{ items: Diagnostic[] }>("textDocument/diagnostic", params)).items;
  }

  codeActions(file: string, diagnostic: Diagnostic): Promise<CodeAction[]> {
    return this.request("textDocument/codeAction", {
      textDocument: { uri: this.uri(file) },
      range: diagnostic.range,
      context: { diagnostics: [diagnostic] },
    });
  }

  async choose({ command }: CodeAction): Promise<void> {
    const applied = new Promise<void>((resolve) => (this.onEditApplied = resolve));
    await Promise.all([this.request("workspace/executeCommand", command), applied]);
  }

  private uri(file: string): string {
    return pathToFileURL(this.project.path(file)).href;
  }

  private change(uri: string, text: string): void {
    const version = (this.buffers.get(uri)?.version ?? 0) + 1;
    this.buffers.set(uri, { text, version });
    const params = { textDocument: { uri, version }, contentChanges: [{ text }] };
    this.send({ method: "textDocument/didChange", params });
  }

  private applyEdit({ documentChanges }: WorkspaceEdit): void {
    for (const { textDocument, edits } of documentChanges) {
      let text = this.buffers.get(textDocument.uri)?.text ?? "";
      for (const { range, newText } of edits.toReversed()) {
        text = text.slice(0, offsetOf(text, range.start)) + newText + text.slice(offsetOf(text, range.end));
      }
      this.change(textDocument.uri, text);
    }
    this.onEditApplied();
  }

  private answer({ method, params }: Message): unknown {
    if (method === "workspace/configuration") {
      return [{ ...SETTINGS, workspaceFolder: { name: "project", uri: this.uri("") } }];
    }
    if (method !== "workspace/applyEdit") return null;
    this.applyEdit((params as { edit: WorkspaceEdit }).edit);
    return { applied: true };
  }

  private async request<Result>(method: string, params: unknown): Promise<Result> {
    const id = ++this.lastId;
    const { result, error } = await new Promise<Message>((resolve) => {
      this.waiting.set(id, resolve);
      this.send({ id, method, params });
    });
    if (error) throw new Error(`${method}: ${error.message}`);
    return result as Result;
  }

  private send(message: Message): void {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    this.server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  private receive(chunk: Buffer): void {
    this.unread = Buffer.concat([this.unread, chunk]);
    for (;;) {
      const header = /^Content-Length: (\d+)\r\n\r\n/.exec(this.unread.toString("latin1"));
      if (!header) return;
      const end = header[0].length + Number(header[1]);
      if (this.unread.length < end) return;
      const message = JSON.parse(this.unread.toString("utf8", header[0].length, end)) as Message;
      this.unread = this.unread.subarray(end);
      if (message.id === undefined) continue;
      if (message.method) this.send({ id: message.id, result: this.answer(message) });
      else this.waiting.get(message.id)?.(message);
    }
  }
}

function offsetOf(text: string, { line, character }: Position): number {
  return text.split("\n", line).reduce((offset, earlier) => offset + earlier.length + 1, character);
}
