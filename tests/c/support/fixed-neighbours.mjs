// What lies after an allocation is chance, and is often a zero. To make a read past the end show on every run, this
// puts three known bytes and a NUL after whatever a TextEncoder returns.
const NEIGHBOURS = [0x3f, 0x3f, 0x3f, 0];
const { encode } = TextEncoder.prototype;

TextEncoder.prototype.encode = function (text) {
  const bytes = encode.call(this, text);
  const memory = new Uint8Array(new ArrayBuffer(bytes.length + NEIGHBOURS.length));
  memory.set(bytes);
  memory.set(NEIGHBOURS, bytes.length);
  return memory.subarray(0, bytes.length);
};
