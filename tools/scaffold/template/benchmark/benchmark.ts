import dtemplate from '@org/lapack-base-dtemplate';
import { benchmarkRoutine } from '@org/tools-bench';
import { benchmarks } from './cases';

benchmarkRoutine(dtemplate, benchmarks);
