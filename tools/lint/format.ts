// `npm run format`
import { main } from '@org/tools-build';
import { format } from './formatters';

main(() => format('write'));
