// A package's own benchmarks, on @stdlib/bench.
import { load, type AnyRoutine, type Call, type Form } from '@org/tools-test';
import type { Benchmarks } from './cases';
import { loopOf, type Loop } from './timing';

interface Run {
  iterations: number;
  tic(): void;
  toc(): void;
  end(): void;
}

type Bench = (name: string, body: (run: Run) => void) => void;

export function benchmark(name: string, prepare: () => Loop): void {
  let loop: Loop | undefined;
  load<Bench>(require.resolve('@stdlib/bench'))(name, (run) => {
    loop ??= prepare();
    run.tic();
    loop(run.iterations);
    run.toc();
    run.end();
  });
}

/** A call of each form at each size from 10 to 10^6 elements. */
export const typicalCalls = ({ typical }: Benchmarks): { name: string; call(): Call }[] =>
  (['main', 'ndarray'] as Form[]).flatMap((form) =>
    [10, 100, 1e3, 1e4, 1e5, 1e6].map((elements) => ({
      name: `${form}:elements=${elements}`,
      call: () => typical(elements, form),
    })),
  );

export function benchmarkRoutine(routine: { name: string }, benchmarks: Benchmarks): void {
  for (const { name, call } of typicalCalls(benchmarks)) {
    benchmark(`${routine.name}:${name}`, () => loopOf(routine as AnyRoutine, [call()]));
  }
}
