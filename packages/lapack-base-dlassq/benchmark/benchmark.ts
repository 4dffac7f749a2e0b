import dlassq from '@org/lapack-base-dlassq';
import { benchmarkRoutine } from '@org/tools-bench';
import { benchmarks } from './cases';

benchmarkRoutine(dlassq, benchmarks);
