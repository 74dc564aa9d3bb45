import "./app.js";

window.report(window.picture);
