// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bridge as a USB device, by FunctionFS, in a socket of dummy_hcd. The guest is little-endian.
 */

#include <linux/hid.h>
#include <linux/usb/functionfs.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <sys/mount.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/stat.h>

#include "bridge.h"

#define FUNCTION	"/tmp/function"

static u8 report_descriptor[256];
static size_t report_descriptor_len;
static int control, input, output;

/* What an earlier plugging has made is still there. */
static void make_gadget(const struct chip *chip, int socket)
{
	char *script;

	if (asprintf(&script,
		     "n=%d; cd /sys/kernel/config/usb_gadget && mkdir -p $n && cd $n &&\n"
		     "echo %#x >idVendor && echo %#x >idProduct && echo full-speed >max_speed &&\n"
		     "mkdir -p configs/c.1 functions/ffs.$n " FUNCTION " &&\n"
		     "{ [ -e configs/c.1/ffs.$n ] || ln -s functions/ffs.$n configs/c.1; } &&\n"
		     "mount -t functionfs $n " FUNCTION, socket, chip->vendor, chip->product) < 0 ||
	    unshare(CLONE_NEWNS) || system(script))
		errx(1, "cannot make the gadget");
}

static void describe_function(void)
{
	const struct {
		struct usb_functionfs_descs_head_v2 head;
		u32 count;
		struct usb_interface_descriptor interface;
		u8 hid[9];
		struct usb_endpoint_descriptor_no_audio endpoints[2];
	} __attribute__((__packed__)) function = {
		{ FUNCTIONFS_DESCRIPTORS_MAGIC_V2, sizeof(function), FUNCTIONFS_HAS_FS_DESC }, 4,
		{ USB_DT_INTERFACE_SIZE, USB_DT_INTERFACE, .bNumEndpoints = 2, USB_CLASS_HID },
		/* HID 1.11, for no country, with one descriptor */
		{ 9, HID_DT_HID, 0x11, 0x01, 0, 1, HID_DT_REPORT, report_descriptor_len },
		{
			{ USB_DT_ENDPOINT_SIZE, USB_DT_ENDPOINT, USB_DIR_IN | 1,
			  USB_ENDPOINT_XFER_INT, REPORT_BYTES, .bInterval = 1 },
			{ USB_DT_ENDPOINT_SIZE, USB_DT_ENDPOINT, USB_DIR_OUT | 2,
			  USB_ENDPOINT_XFER_INT, REPORT_BYTES, .bInterval = 1 },
		},
	};
	const struct usb_functionfs_strings_head strings = {
		FUNCTIONFS_STRINGS_MAGIC, sizeof(strings)
	};

	control = open(FUNCTION "/ep0", O_RDWR);
	if (write(control, &function, sizeof(function)) < 0 ||
	    write(control, &strings, sizeof(strings)) < 0)
		err(1, "cannot describe the function");
}

/* An endpoint cannot be polled, so a child reads it into a socket, which this returns. */
static int relay(int endpoint)
{
	u8 report[REPORT_BYTES];
	int ends[2];

	if (endpoint < 0 || socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_NONBLOCK, 0, ends))
		err(1, "cannot read the output reports");
	if (fork())
		return ends[0];

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	for (;;)
		if (read(endpoint, report, sizeof(report)) > 0)
			send(ends[1], report, sizeof(report), 0);
}

static void take_outputs(const struct chip *chip)
{
	u8 report[REPORT_BYTES], answer[REPORT_BYTES] = { };

	while (read(output, report, sizeof(report)) > 0)
		if (chip->output(report, answer) && write(input, answer, sizeof(answer)) < 0)
			warn("cannot send an input report");
}

static void answer_request(const struct chip *chip, const struct usb_ctrlrequest *request)
{
	u8 report[REPORT_BYTES] = { request->wValue };
	const u8 *answer = report;
	size_t len = 0;

	if (!(request->bRequestType & USB_DIR_IN)) {
		if (read(control, report, request->wLength) > 0 && chip->set_feature)
			chip->set_feature(report);
		return;
	}

	if (request->bRequest == USB_REQ_GET_DESCRIPTOR) {
		answer = report_descriptor;
		len = report_descriptor_len;
	} else if (chip->get_feature) {
		len = chip->get_feature(report);
	}
	if (write(control, answer, len < request->wLength ? len : request->wLength) < 0)
		warn("cannot answer a request");
}

void play_as_gadget(const struct chip *chip, int socket)
{
	struct usb_functionfs_event event;
	char path[64];
	int udc;

	report_descriptor_len = describe_reports(chip, report_descriptor);
	make_gadget(chip, socket);
	describe_function();
	input = open(FUNCTION "/ep1", O_RDWR);
	output = relay(open(FUNCTION "/ep2", O_RDWR));

	snprintf(path, sizeof(path), "/sys/kernel/config/usb_gadget/%d/UDC", socket);
	udc = open(path, O_WRONLY);
	if (dprintf(udc, "dummy_udc.%d", socket) < 0 || close(udc))
		err(1, "%s", path);

	for (;;) {
		struct pollfd files[] = { { control, POLLIN }, { output, POLLIN } };

		/* A report that came before a request is taken before it. */
		poll(files, ARRAY_SIZE(files), -1);
		await_frame();
		take_outputs(chip);
		if (files[0].revents && read(control, &event, sizeof(event)) > 0 &&
		    event.type == FUNCTIONFS_SETUP)
			answer_request(chip, &event.u.setup);
	}
}
