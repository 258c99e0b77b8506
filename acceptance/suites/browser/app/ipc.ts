export { tableToIPC } from "apache-arrow";
