import dlange from '@org/lapack-base-dlange';
import { benchmarkRoutine } from '@org/tools-bench';
import { benchmarks } from './cases';

benchmarkRoutine(dlange, benchmarks);
