import "./style.css";
import "./main.js";
