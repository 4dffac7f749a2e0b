// `npm run verify [-- --strict] [names]`: packs the tarballs, then checks them as a user meets them.
import { basename } from 'node:path';
import { attemptInTurn, filesIn, main, packAll } from '@org/tools-build';
import { Tally } from '@org/tools-test';

main(async () => {
  packAll();
  const names = process.argv.slice(2).filter((word) => !word.startsWith('--'));
  const files = filesIn(__dirname, /\.test\.ts$/).filter(
    (file) => names.length === 0 || names.includes(basename(file, '.test.ts')),
  );
  if (files.length === 0) throw new Error(`No check is named ${names.join(' or ')}.`);
  const tally = new Tally();
  // The check of the workspace takes longest by far, so it starts first.
  const isLongest = (file: string): number => Number(basename(file) === 'workspace.test.ts');
  const checks = files
    .sort((a, b) => isLongest(b) - isLongest(a))
    .map(async (file) => {
      const outcome = await attemptInTurn(process.execPath, ['--require', 'tsx/cjs', file]);
      tally.tap(basename(file, '.test.ts'), outcome);
      for (const [, figure] of outcome.stdout.matchAll(/^# measured: (.*)/gm)) console.log(`       ${figure}`);
    });
  await Promise.all(checks);
  tally.close();
});
