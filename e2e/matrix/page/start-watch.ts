import { watch } from "../../internal/pagescript/kit/watch";

watch();
