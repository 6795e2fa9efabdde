// Draws the characters that the app's own font lacks, in the system's fonts. See web/ui/fonts.cpp.

/** @type {CanvasRenderingContext2D | null | undefined} */
let context;

/**
 * Draws a character in white, or an emoji in its colours, in a square whose side and origin are given.
 * @param {{code: number, bold: boolean, em: number, side: number, x: number, y: number}} glyph in pixels
 * @param {Uint8Array} pixels takes the square, as RGBA
 * @returns {number} how far the pen moves on
 */
export function drawGlyph({ code, bold, em, side, x, y }, pixels) {
  context ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!context) return em;
  const character = String.fromCodePoint(code);
  context.canvas.width = context.canvas.height = side;
  context.font = `${bold ? 600 : 400} ${em}px system-ui, sans-serif`;
  context.fillStyle = "white";
  context.fillText(character, x, y);
  pixels.set(context.getImageData(0, 0, side, side).data);
  return context.measureText(character).width;
}
