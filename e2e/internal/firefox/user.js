// Preferences for a throw-away profile.

// Mesa's software renderer is on Firefox's block list.
user_pref("webgl.force-enabled", true);
user_pref("webgl.sanitize-unmasked-renderer", false);
user_pref("gfx.webrender.software", true);

// Pages reach this machine only: no name resolves, and nothing runs in the background.
user_pref("network.dns.disabled", true);
user_pref("network.trr.mode", 5);
user_pref("network.proxy.type", 0);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("app.normandy.enabled", false);
user_pref("browser.safebrowsing.malware.enabled", false);
user_pref("browser.safebrowsing.phishing.enabled", false);
user_pref("datareporting.healthreport.uploadEnabled", false);
user_pref("datareporting.policy.dataSubmissionEnabled", false);
user_pref("extensions.update.enabled", false);

// Nothing covers or interrupts the page.
user_pref("browser.aboutwelcome.enabled", false);
user_pref("browser.newtab.preload", false);
user_pref("browser.preonboarding.enabled", false);
user_pref("browser.shell.checkDefaultBrowser", false);
user_pref("browser.startup.homepage_override.mstone", "ignore");
user_pref("dom.max_script_run_time", 0);
user_pref("layout.throttle_in_process_iframes", false);
