// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl report
 */

#define SUITE "programs"
#include "lib/glcdctl.h"

#include <sched.h>
#include <sys/mount.h>
#include <sys/stat.h>

#define REPORT	"glcdctl report >/tmp/report"

/* The part of the report whose heading fits @heading must have @words. */
static void check_part(const char *heading, const char *words)
{
	check_says(str("sed -n '\\,^%s,,/^$/p' /tmp/report | tail -n 30 | tr -s ' '; echo",
		       heading), 0, words);
}

static void check_lacks(const char *words)
{
	if (shell(str("grep -i '%s' /tmp/report", words)) != 1)
		fail("the report has \"%s\"", read_text("/tmp/output"));
}

/* Until the test ends, the machine has its own name, and empty folders to plant files in. */
static void isolate(void)
{
	CHECK(!unshare(CLONE_NEWUTS | CLONE_NEWNS));
	CHECK(!mount("none", "/etc", "tmpfs", 0, NULL));
	CHECK(!mount("none", "/var", "tmpfs", 0, NULL));
}

static void log_info(const char *text)
{
	CHECK(!write_file("/dev/kmsg", str("<6>%s\n", text)));
}

TEST(a_report_describes_the_machine_and_its_panel, "st7565r_90")
{
	isolate();
	show_random(p);
	set(p, "contrast", 31);
	check_runs("echo 'PRETTY_NAME=\"Some Linux 7\"' >/etc/os-release; " REPORT " -d fb0");

	check_part("Machine", str(" kernel %s #", read_text("/proc/sys/kernel/osrelease")));
	check_part("Machine", " system Some Linux 7\n board linux,dummy-virt\n");
	check_part("Machine", " glcdfb_st7565r");
	check_part("Panel /dev/fb0: st7565r", " contrast 31\n");
	check_part("Panel", str(" counters frames %lld, bytes %lld,", driver_value(p, "frames"),
				driver_value(p, "bytes")));
	check_part("Node /sim-st7565r_90/spi/st7565r_90@0", ", bound to glcdfb-st7565r\n");
	check_part("Node", " compatible \"sitronix,st7565r\"\n");
	check_part("Node", " dc-gpios gpio: 8\n");
	check_part("Node", " reset-gpios gpio: 14(low)\n rotation <90>\n");
	check_part("Kernel messages", str("] glcdfb-st7565r %s: ", last_part(p->device)));
	check_lacks("^Node.*ks0108");
	check_says("glcdctl report -d fb7", 1, "fb7 is not one of the panels");
	check_says("glcdctl report all", 2, "does not take 'all'");

	CHECK(!chmod("/tmp/output", 0666) && !setuid(1000));
	check_says("glcdctl report -d fb0 | grep -c 'cannot be read: .*run it with sudo'", 0, "2");
}

/* With a pipe after it, which a process that was left waiting would keep open. */
#define REPORT_IN_TIME	"timeout 100 sh -c 'glcdctl report -d fb0 2>&1 | cat' >/tmp/report"

TEST(a_report_is_printed_while_the_bus_is_held, "st7565r_90")
{
	pid_t writer;
	int status;

	sim(p, "hold");
	writer = spawn("glcdctl contrast 31");
	sleep_ms(500);
	status = shell(REPORT_IN_TIME);
	sim(p, "release");
	CHECK_EQ(reap(writer), 0);

	CHECK_EQ(status, 0);
	check_part("Panel /dev/fb0: st7565r", " rotation 90\n");
	check_part("Panel", " counters ?\n");
	check_part("Could not be read", str("%s: no answer", last_part(p->device)));
	check_part("Node", " dc-gpios gpio: 8\n");
	check_part("Please add", "The name on the back");
}

/* A pipe that nothing writes to stands in for an attribute that never answers. */
TEST(a_report_says_which_setting_it_could_not_read, "st7565r_90")
{
	isolate();
	CHECK(!mkfifo("/var/pipe", 0600));
	CHECK(!mount("/var/pipe", attribute(p, "contrast"), NULL, MS_BIND, NULL));
	check_runs(REPORT_IN_TIME);
	CHECK(!umount(attribute(p, "contrast")));

	check_part("Panel", " contrast ?\n invert 0\n");
	check_part("Panel", " health ok\n");
	check_part("Could not be read", "/fb0/device/contrast: no answer in 2 seconds\n");
}

static void run_selftest_and_report(void)
{
	check_runs("mkdir -p /var/lib");
	shell(str("/kselftest/glcdfb/glcdfb_test --record /var/lib/glcdfb/selftest --test %s",
		  "a_pattern_is_sent,a_power_cut_heals"));
	check_runs(REPORT " -d fb0");
}

TEST(a_report_has_the_last_selftests_totals, "st7565r_90")
{
	isolate();
	panel_close(p);
	check_runs(REPORT " -d fb0");
	check_part("Last selftest", " none; 'sudo make selftest'");

	run_selftest_and_report();
	check_part("Last selftest", " 2 passed, 0 failed, 1 skipped\n run on ");
	check_part("Last selftest", ": st7565r, spi bus\n");

	sim(p, "fail 0 %u", FOREVER);
	run_selftest_and_report();
	check_part("Last selftest", " 1 passed, 1 failed, 1 skipped\n");
	check_part("Last selftest", " failed a_pattern_is_sent.");
	sim(p, "fail 0 0");
	await_recovery(p);
	log_forget();
	sim_check_recovery(p);
}

TEST_UNBOUND(a_report_tells_why_a_probe_failed, "no_threshold")
{
	CHECK(!panel_try_bind(p));
	CHECK_EQ(log_count("threshold: give"), 1);
	log_info("pinctrl 0.gpio: pin 8 is taken; cannot claim for no_threshold");
	log_info("pinctrl 0.gpio: pin 9 is taken; cannot claim for no_thresholder");

	check_runs(REPORT);
	check_part("No panel is bound", "bound");
	check_part("Node /no_threshold$", " device no_threshold, no driver: the probe failed");
	check_part("Node /no_threshold$", " data-gpios gpio: 0 1 2 3 4 5 6 7\n");
	check_part("Node /no_threshold$", " threshold <0>\n");
	check_part("Node /sim-all_set/spi/all_set@0", " device none: the node is disabled, or its");
	check_part("Node /sim-all_set/spi/all_set@0", " invert\n");
	check_part("Kernel messages", "threshold: give 1 to 255");
	check_part("Kernel messages", "pin 8 is taken");
	check_lacks("pin 9 is taken");
}

TEST_UNBOUND(a_report_covers_attached_and_saved_panels, "ks0108")
{
	isolate();
	CHECK(!write_file(SIM_ROOT "/plug",
			  str("told controller=st7920 wiring=serial selects=<1> spi-bus=<90> %s",
			      "width=<128> height=<64>")));
	check_runs(str("glcdctl attach --save st7920,spi=spi90.0,gpiochip=sim-told:gpio %s",
		       "reset-gpio=14,label=bobslcd,max-fps=7"));
	check_runs("echo 't6963c,label=shed # my diary' >>/etc/glcdfb/panels");
	check_runs("USER=bob glcdctl report -d bobslcd >/tmp/one");
	CHECK(!write_file(SIM_ROOT "/pull", "told"));
	check_runs("USER=bob " REPORT " && glcdctl detach bobslcd && rmmod glcdfb-attach");

	check_part("Attached <label>", " panel none: its hardware has gone\n");
	check_part("Saved panels", "label=<label>,max-fps=7,spi=");
	check_part("Saved panels", "\n t6963c,label=shed\n");
	check_lacks("bob\\|diary");

	CHECK(!rename("/tmp/one", "/tmp/report"));
	check_part("Panel /dev/fb0: st7920", " max_fps 7\n");
	check_part("Attached <label>", " line st7920,gpiochip=");
	check_part("Attached <label>", " panel /dev/fb0\n device spi90.0\n");
	check_part("Attached <label>", " pins reset");
	check_lacks("bob");
}

/* The device tree has the board's serial number, and this panel's label has a user's name. */
TEST(a_report_holds_no_name_and_no_serial_number, "private")
{
	static const char *const planted[] = {
		"gandalf", "shire", "frodo", "bob", "samwise", "FT7XK2Q9", "10000000c0ffee42",
		"diary",
	};
	size_t i;

	isolate();
	CHECK(!sethostname("gandalf.shire", strlen("gandalf.shire")));
	check_runs("printf '%s:x:%s:100::/:\\n' frodo 1000 bob 1001 spi 102 >/etc/passwd");
	log_info("usb 1-1: SerialNumber: FT7XK2Q9");
	log_info("glcdfb: Gandalf.shire gandalf /home/frodo/x samwise1 bob spi usb-FT7XK2Q9-if0");
	log_info("glcdfb: on 10000000c0ffee42");
	log_info("Kernel command line: glcdfb.dyndbg diary");
	CHECK(!write_file(attribute(p, "text"), "diary"));

	check_runs("SUDO_USER=samwise " REPORT);
	for (i = 0; i < ARRAY_SIZE(planted); i++)
		check_lacks(planted[i]);
	check_part("Kernel messages",
		   "glcdfb: <host> <host> /home/<user>/x <user>1 <user> spi usb-<serial>-if0\n");
	check_part("Kernel messages", "glcdfb: on <serial>\n");
	check_part("Panel", " label <label>\n");
}
