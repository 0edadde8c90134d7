import type { Translator } from './translator.js';

/** The speed and time left, as far as they are known. */
export function pace(
  text: Translator,
  { speed, timeLeft }: { speed: number; timeLeft: number | undefined },
): string[] {
  if (timeLeft === undefined) return [];
  const [unit, seconds] =
    timeLeft < 90 ? ['second', 1] : timeLeft < 5400 ? ['minute', 60] : ['hour', 3600];
  const time = text.number(Math.max(1, Math.round(timeLeft / seconds)), unit);
  return [
    text.say('timeLeft', { time }),
    text.say('speed', { size: text.size(Math.round(speed)) }),
  ];
}
