import { mount } from "../shared/mount.js";
import { MainWindow } from "./MainWindow.js";
import { readOpening } from "./opening.js";

mount(<MainWindow opening={await readOpening()} />);
