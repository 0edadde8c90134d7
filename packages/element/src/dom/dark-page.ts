/** Whether the text around an element is light. Many dark pages never declare `color-scheme`. */
export function isOnDarkPage(element: Element): boolean {
  const { color } = getComputedStyle(element);
  const [first = 0, green = 0] = color.match(/[\d.]+/g)?.map(Number) ?? [];
  return color.startsWith('rgb') ? green > 160 : color.startsWith('ok') && first > 0.7;
}
