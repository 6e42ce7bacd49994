export const levels = Object.values(import.meta.glob('../levels/*/level.ts', { eager: true, import: 'default' })).sort(
  (a, b) => a.order - b.order,
);

export const levelNamed = (id) => levels.find((level) => level.id === id);
