import koffi from "koffi";

const libc = koffi.load("libc.so.6");
const puts = libc.func("int puts(const char *text)");
const write = libc.func("long write(int fd, const void *bytes, size_t length)");
const printf = libc.func("int printf(const char *format, ...)");
const strdup = libc.func("void *strdup(const char *text)");

export function greet(name: string, visits: bigint): void {
  puts(Buffer.from(name));
  puts("hello\0world");
  write(1, Buffer.from(name), name.length);
  printf("%d visits\n", "int64", visits);
  const copy = strdup(name);
  puts(copy);
}
