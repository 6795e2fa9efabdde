void main() {
  if (isCutAway() || (alphaMode == 1 && isMasked(surfaceColor().a))) discard;
}
