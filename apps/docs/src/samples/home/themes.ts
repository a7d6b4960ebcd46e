export const themes = {
  grape: { hue: { pri: 305 }, radius: 14 },
  brick: { hue: { pri: 35 }, radius: 1 },
};
