export const LOCAL_LIGHTING = String.raw`C = \rho \left(E + \sum_i \frac{I_i \max(N \cdot L_i, 0)}{d_i^2}\right)`;
