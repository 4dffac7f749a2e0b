import dlaswp from '@org/lapack-base-dlaswp';
import { benchmarkRoutine } from '@org/tools-bench';
import { benchmarks } from './cases';

benchmarkRoutine(dlaswp, benchmarks);
