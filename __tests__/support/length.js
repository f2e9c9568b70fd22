/** How long a walk or a repetition is: short in the gate, and long in `npm run test:all`. */
export const lengthOf = (short, long) => (import.meta.env.VITE_FULL_MATRIX ? long : short)
