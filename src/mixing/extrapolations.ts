export const EXTRAPOLATIONS = ['extend', 'clamp', 'identity'] as const;
