export const hooks = {
  // Scripts and dev dependencies point into this repository, and mean nothing in a tarball.
  beforePacking: (manifest) => ({ ...manifest, scripts: undefined, devDependencies: undefined }),
};
