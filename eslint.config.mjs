export { default } from './tools/lint/eslint-rules.mjs';
