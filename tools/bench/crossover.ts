// `npm run bench:crossover [names]`: how the addon compares with TypeScript on small calls. A routine's NATIVE_FROM is
// the size at which the ratio passes 1.
import { join } from 'node:path';
import { main, routines, selected } from '@org/tools-build';
import { loadAfresh, type AnyRoutine } from '@org/tools-test';
import { benchmarksOf } from './cases';
import { interleave, loopOf } from './timing';

main(() => {
  for (const { name, folder } of selected(routines())) {
    const { typical } = benchmarksOf(folder);
    const ratios = [16, 36, 64, 100, 144, 196, 256, 400, 625, 1024].map((elements) => {
      const [js, native] = ['js', 'native'].map((LAPACK_BACKEND) =>
        loopOf(loadAfresh<AnyRoutine>(join(folder, 'dist/index.js'), { LAPACK_BACKEND }), [
          typical(elements, 'ndarray'),
        ]),
      );
      const times = interleave({ js, native });
      return `${elements}: ${(times.js / times.native).toFixed(2)}`;
    });
    console.log(`${name}, speed of the addon over TypeScript by elements\n  ${ratios.join('  ')}`);
  }
});
