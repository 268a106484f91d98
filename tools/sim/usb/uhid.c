// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bridge as a HID device on /dev/uhid, with no USB under it.
 */

#include <errno.h>
#include <linux/uhid.h>

#include "bridge.h"

static int uhid;

static void tell(const struct uhid_event *event)
{
	if (write(uhid, event, sizeof(*event)) < 0)
		err(1, "/dev/uhid");
}

static void take_output(const struct chip *chip, const struct uhid_output_req *output)
{
	struct uhid_event answer = { UHID_INPUT2, .u.input2.size = REPORT_BYTES };

	if (!chip->output(output->data, answer.u.input2.data))
		return;

	await_frame();
	tell(&answer);
}

static void give_feature(const struct chip *chip, const struct uhid_get_report_req *request)
{
	struct uhid_event answer = { UHID_GET_REPORT_REPLY };
	struct uhid_get_report_reply_req *reply = &answer.u.get_report_reply;

	reply->id = request->id;
	reply->data[0] = request->rnum;
	reply->size = chip->get_feature ? chip->get_feature(reply->data) : 0;
	reply->err = reply->size ? 0 : EIO;
	tell(&answer);
}

static void take_feature(const struct chip *chip, const struct uhid_set_report_req *request)
{
	struct uhid_event answer = { UHID_SET_REPORT_REPLY, .u.set_report_reply.id = request->id };

	if (chip->set_feature)
		chip->set_feature(request->data);
	tell(&answer);
}

void play_on_uhid(const struct chip *chip, int socket)
{
	struct uhid_event event = { UHID_CREATE2 };
	struct uhid_create2_req *device = &event.u.create2;

	uhid = open("/dev/uhid", O_RDWR);
	if (uhid < 0)
		err(1, "/dev/uhid");

	device->bus = BUS_USB;
	device->vendor = chip->vendor;
	device->product = chip->product;
	device->rd_size = describe_reports(chip, device->rd_data);
	snprintf((char *)device->name, sizeof(device->name), "%s", chip->name);
	snprintf((char *)device->phys, sizeof(device->phys), "usb-uhid.%d-1/input0", socket);
	tell(&event);

	while (read(uhid, &event, sizeof(event)) > 0) {
		await_frame();
		if (event.type == UHID_OUTPUT)
			take_output(chip, &event.u.output);
		else if (event.type == UHID_GET_REPORT)
			give_feature(chip, &event.u.get_report);
		else if (event.type == UHID_SET_REPORT)
			take_feature(chip, &event.u.set_report);
	}
	err(1, "/dev/uhid");
}
