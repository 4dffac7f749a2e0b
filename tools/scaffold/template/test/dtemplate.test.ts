import { testRoutine } from '@org/tools-test';
import dtemplate from '../lib';

testRoutine(`${__dirname}/..`, dtemplate);
