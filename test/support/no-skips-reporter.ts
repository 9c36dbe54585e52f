import type { Reporter, TestModule } from 'vitest/node';

/** Names each skipped test, and in CI fails the run. */
export const noSkipsReporter: Reporter = {
  onTestRunEnd(modules: readonly TestModule[]) {
    // With a filter by name, the other tests count as skipped.
    if (modules[0]?.project.globalConfig.testNamePattern) return;
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    for (const test of skipped) console.error(`SKIPPED on ${test.project.name}: ${test.fullName}`);
    if (skipped.length > 0 && process.env.CI === 'true') {
      console.error('In CI, a skipped test is a failure.');
      process.exitCode = 1;
    }
  },
};
