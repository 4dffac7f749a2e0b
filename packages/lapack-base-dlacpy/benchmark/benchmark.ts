import dlacpy from '@org/lapack-base-dlacpy';
import { benchmarkRoutine } from '@org/tools-bench';
import { benchmarks } from './cases';

benchmarkRoutine(dlacpy, benchmarks);
