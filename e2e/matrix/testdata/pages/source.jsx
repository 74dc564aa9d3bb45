export const view = <canvas />;
