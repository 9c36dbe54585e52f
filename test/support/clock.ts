/** A clock that moves only when a test moves it. */
export function testClock(start = '2026-03-02T10:00:00Z') {
  let now = Date.parse(start);
  let error = 0;
  return {
    now: () => now + error,
    uptime: () => now,
    advance: (ms: number) => void (now += ms),
    set: (time: string) => void (now = Date.parse(time)),
    /** The clock is set wrong, or right again, and no time passes. */
    jump: (ms: number) => void (error += ms),
  };
}
