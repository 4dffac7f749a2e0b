// Counts test results, and prints a line for each group of them.
import type { Outcome } from '@org/tools-build';

export interface Counts {
  passed: number;
  failed: number;
  skipped: string[];
}

export class Tally implements Counts {
  passed = 0;
  failed = 0;
  skipped: string[] = [];

  /** Counts the TAP that a program printed. A crash, or a run that asserts nothing, is a failure. */
  tap(title: string, { ok, output }: Outcome): void {
    const skips = output.match(/^ok .*# SKIP.*/gm) ?? [];
    const passed = (output.match(/^ok /gm) ?? []).length - skips.length;
    const failed = (output.match(/^not ok /gm) ?? []).length || Number(!ok || passed === 0);
    if (failed) console.log(output.replace(/^(ok |\s+at .*node(:|_modules)).*\n/gm, ''));
    console.log(`${failed ? 'FAIL' : 'ok  '} ${title} (${passed} of ${passed + failed})`);
    this.passed += passed;
    this.failed += failed;
    for (const line of skips) this.skip(title, line.replace(/^ok \d* ?|\s*# SKIP/g, ''));
  }

  /** Counts one check, which fails by throwing. It may return a remark. */
  check(title: string, body: () => unknown): void {
    try {
      this.pass(title, body());
    } catch (error) {
      this.fail(title, error);
    }
  }

  /** As `check`, for a body that waits. */
  async checkLater(title: string, body: () => Promise<unknown>): Promise<void> {
    try {
      this.pass(title, await body());
    } catch (error) {
      this.fail(title, error);
    }
  }

  private pass(title: string, remark: unknown): void {
    console.log(`ok   ${title}${remark ? ` (${remark})` : ''}`);
    this.passed++;
  }

  private fail(title: string, error: unknown): void {
    console.log(`${(error as Error).message}\nFAIL ${title}`);
    this.failed++;
  }

  skip(title: string, reason: string): void {
    console.log(`skip ${title}: ${reason}`);
    this.skipped.push(`${title}: ${reason}`);
  }

  add({ passed, failed, skipped }: Counts): void {
    this.passed += passed;
    this.failed += failed;
    this.skipped.push(...skipped);
  }

  /** Prints the closing line and sets the exit code. With `--strict`, what was skipped has failed. */
  close(): void {
    if (this.skipped.length > 0) console.log(`\nSkipped:\n${this.skipped.map((line) => `  ${line}`).join('\n')}`);
    if (process.argv.includes('--strict')) this.failed += this.skipped.length;
    console.log(`\n${this.passed} passed, ${this.failed} failed`);
    process.exitCode = this.failed > 0 ? 1 : 0;
  }
}
