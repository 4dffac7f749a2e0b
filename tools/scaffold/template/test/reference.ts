// TODO: yield { name, form, args, run } for each case, where `run` does the call by means of Reference LAPACK.
// The generator's arguments are `fortran` and `random`.
export function* cases() {}
