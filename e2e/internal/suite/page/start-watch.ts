import { watch } from "../../pagescript/kit/watch";

watch();
