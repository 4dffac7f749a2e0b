// Named once: `Number.isInteger` at each use would spend bytecode that V8 could have inlined.
export const { isInteger } = Number;
