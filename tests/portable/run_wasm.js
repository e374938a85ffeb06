// node run_wasm.js FILE: runs a C program that needs only puts. Its other imports are JavaScript's Math.
const bytes = require("fs").readFileSync(process.argv[2]);
const puts = (start) => {
  const rest = Buffer.from(instance.exports.memory.buffer, start);
  console.log(rest.toString("latin1", 0, rest.indexOf(0)));
};
const env = { puts, sin: Math.sin, cos: Math.cos, exp: Math.exp };
const instance = new WebAssembly.Instance(new WebAssembly.Module(bytes), { env });
process.exitCode = instance.exports.main() === 0 ? 0 : 1;
