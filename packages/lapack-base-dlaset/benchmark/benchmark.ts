import dlaset from '@org/lapack-base-dlaset';
import { benchmarkRoutine } from '@org/tools-bench';
import { benchmarks } from './cases';

benchmarkRoutine(dlaset, benchmarks);
