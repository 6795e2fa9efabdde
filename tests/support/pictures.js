/** How many pixels of a decoded PNG pass the test, which gets red, green and blue. */
export function countPixels({ data }, passes) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (passes(data[at], data[at + 1], data[at + 2])) count++;
  return count;
}

/** How many pixels differ visibly between two pictures of one size. */
export function countChanged(first, second) {
  let count = 0;
  for (let at = 0; at < first.data.length; at += 4)
    if ([0, 1, 2].some((channel) => Math.abs(first.data[at + channel] - second.data[at + channel]) > 12)) count++;
  return count;
}

export const isGreen = (red, green, blue) => green > 120 && red < 50 && blue < 100;
export const isRed = (red, green, blue) => red > 170 && green < 75 && blue < 85;
export const isBlue = (red, green, blue) => blue > 200 && red < 80 && green < 130;
/** The part of a 1280 by 800 window that no panel covers. */
export const stage = { x: 320, y: 60, width: 640, height: 560 };
export const stageCenter = [640, 370];
