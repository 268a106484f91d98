// SPDX-License-Identifier: GPL-2.0-only
/*
 * The drawing of a module, on an overlay's default pins.
 *
 * Each of the module's pins has a row, so that wires are straight and none cross. The Pi
 * is on the left, then the level shifter or the expander, then the module. The parts that
 * serve only the module are on its right.
 */

#include <stddef.h>
#include <sys/param.h>

#include "draw.h"
#include "sheet.h"
#include "shifter.h"

/* Columns */
#define X_I2C		316
#define I2C_WIDTH	94
#define X_EXPANDER	476
#define EXPANDER_WIDTH	136
#define X_TIE		662
#define X_MODULE_END	818
#define X_PART		862
#define X_PART_TIE	966

static const struct overlay *overlay;
static const struct module *module;
static int rows;

static int find_row(enum role role)
{
	for (int row = 0; row < rows; row++)
		if (module->pins[row].role == role)
			return row;

	return ABSENT;
}

static void from_expander(enum line line, int y, int to_x)
{
	const int right = X_EXPANDER + EXPANDER_WIDTH, port = overlay->gpio[line];

	wire(line_colour(line), "M%d %dH%d", right, y, to_x);
	label(right - 26, y, RIGHT | SMALL, "%s", overlay->expander->ports[port].name);
	label(right - 5, y, RIGHT | SMALL | BOLD, "%d", overlay->expander->ports[port].leg);
}

static const char *draw_direct(const struct pin *pin, int y, int source, const char *colour)
{
	group("%s: pin %d (%s)", pin->name, header_pin(source), source_name(source));
	from_pi(header_pin(source), colour, y, X_MODULE);
	end_group();

	return colour;
}

static const char *draw_tied(const struct pin *pin, int y, enum rail rail)
{
	group("%s: %s", pin->name, rail_name(rail));
	tie(X_MODULE, X_TIE, y, rail);
	end_group();

	return rail_colour(rail);
}

static const char *draw_logic(const struct pin *pin, int row)
{
	enum line line = line_of(overlay, pin);
	int y = row_y(row);

	if (line && overlay->expander) {
		group("%s: %s", pin->name, overlay->expander->ports[overlay->gpio[line]].name);
		from_expander(line, y, X_MODULE);
		end_group();
		return line_colour(line);
	}
	if (line) {
		if (module->needs_shifter)
			shift((struct channel){
				.y = y, .colour = line_colour(line),
				.from_pin = header_pin(overlay->gpio[line]),
				.to = "module", .to_pin = row + 1,
			});
		return draw_direct(pin, y, overlay->gpio[line], line_colour(line));
	}
	if (pin->high & overlay->bus)
		return draw_tied(pin, y, module->supply);
	if (pin->low & overlay->bus)
		return draw_tied(pin, y, GROUND);

	label(X_MODULE - 22, y, RIGHT | SMALL | FAINT, "open");

	return NULL;
}

static void draw_potentiometer(const struct pin *pin, int y)
{
	int vee = find_row(VEE);

	wire(BLACK, "M%d %dH%dV%d", X_MODULE_END, row_y(find_row(module->pot_from)), X_PART, y);
	if (vee != ABSENT) {
		wire(BLACK, "M%d %dV%dH%d", X_PART, y, row_y(vee), X_MODULE_END);
	} else {
		wire(rail_colour(module->supply), "M%d %dv%d", X_PART, y, 2 * ROW);
		tag(X_PART, y + 2 * ROW, module->supply);
	}
	wire(BLACK, "M%d %dH%d", X_MODULE_END, y, X_PART - 12);
	resistor(X_PART, y, true);
	arrow(X_PART - 6, y);
	label(X_PART + 14, y - 16, BOLD, "Contrast");
	label(X_PART + 14, y, LEFT, "potentiometer,");
	label(X_PART + 14, y + 16, LEFT, "%s", pin->value);
}

static void draw_resistor_to(enum rail rail, const struct pin *pin, int y, const char *value)
{
	const int x = (X_MODULE_END + X_PART_TIE - TAG_WIDTH / 2) / 2;

	group("%s: %s, to %s", pin->name, value, rail_name(rail));
	tie(X_MODULE_END, X_PART_TIE, y, rail);
	resistor(x, y, false);
	label(x, y + 17, MIDDLE | SMALL, "%s", value);
	end_group();
}

/* The MOSFET and its resistors take the four rows below the cathode's. */
static const char *draw_backlight_switch(int y)
{
	const int x = X_TIE + 8, legs = x + MOSFET_REACH, gate = y + 2 * ROW;
	const int pull_x = x - 33, ground = gate + 2 * ROW + 10;
	/* A strong pin floats until the driver has it, so its resistor keeps the light off. */
	const bool pull_up = overlay->expander->weak_high;
	const int pull_end = pull_up ? gate - 2 * ROW - 10 : ground;
	const enum rail rail = pull_up ? V5 : GROUND;

	group("Backlight: %s", overlay->expander->ports[overlay->gpio[BACKLIGHT]].name);
	from_expander(BACKLIGHT, gate, x);
	wire(rail_colour(rail), "M%d %dV%d", pull_x, gate, pull_end);
	tag(pull_x, pull_end, rail);
	junction(pull_x, gate);
	if (pull_up) {
		resistor(pull_x, gate - 26, true);
		label(pull_x + 9, gate - 32, SMALL, "4.7 kΩ");
	} else {
		resistor(pull_x, gate + 26, true);
		label(pull_x - 9, gate + 32, RIGHT | SMALL, "100 kΩ");
	}

	mosfet(x, gate);
	label(legs + 24, gate - 8, BOLD, "N-channel MOSFET");
	label(legs + 24, gate + 8, LEFT, "logic-level, such as IRLML2502");
	wire(BLACK, "M%d %dV%dH%d", legs, gate - MOSFET_REACH, y, X_MODULE);
	wire(BLACK, "M%d %dV%d", legs, gate + MOSFET_REACH, ground);
	tag(legs, ground, GROUND);
	end_group();

	return BLACK;
}

static void draw_capacitor(const struct pin *pin, int y)
{
	if (pin->role == CAP_TO_GROUND) {
		tie(X_MODULE_END, X_PART_TIE, y, GROUND);
		capacitor(X_PART, y, false);
		label(X_PART + 12, y - 9, SMALL, "%s", pin->value);
		return;
	}

	wire(BLACK, "M%d %dH%dv%dH%d", X_MODULE_END, y, X_PART, ROW, X_MODULE_END);
	capacitor(X_PART, y + ROW / 2, true);
	label(X_PART + 14, y + ROW / 2, SMALL, "%s", pin->value);
	if (pin[1].role == CAP_TO_NEXT)
		junction(X_PART, y + ROW);
}

static const char *pull_up_of(const struct pin *pin)
{
	return overlay->expander ? pin->expander_pull_up : pin->pull_up;
}

/* Returns the pin's colour, or NULL if it is open. */
static const char *draw_connection(int row)
{
	const struct pin *pin = &module->pins[row];
	int y = row_y(row);

	switch (pin->role) {
	case LOGIC:
		if (pull_up_of(pin))
			draw_resistor_to(overlay->expander ? module->supply : V3_3, pin, y,
					 pull_up_of(pin));
		return draw_logic(pin, row);
	case VDD:
		return draw_direct(pin, y, module->supply, rail_colour(module->supply));
	case VSS:
		return draw_direct(pin, y, GROUND, rail_colour(GROUND));
	case CATHODE:
		if (overlay->gpio[BACKLIGHT] != ABSENT)
			return draw_backlight_switch(y);
		return draw_tied(pin, y, GROUND);
	case ANODE:
		draw_resistor_to(module->supply, pin, y, pin->value);
		break;
	case WIPER:
		draw_potentiometer(pin, y);
		break;
	case CAP_TO_GROUND:
	case CAP_TO_NEXT:
		draw_capacitor(pin, y);
		break;
	case VEE:
	case CAP_END:
		break;
	}

	return GREY;
}

static bool has_part(const struct pin *pin)
{
	if (pin->role == VDD || pin->role == VSS)
		return pin->role == module->pot_from;

	return pull_up_of(pin) || (pin->role != LOGIC && pin->role != CATHODE);
}

/* A pin that has a part is drawn on both sides. */
static void draw_module(void)
{
	const int middle = (X_MODULE - 16 + X_MODULE_END) / 2;
	const char *colours[MODULE_PINS];

	box(X_MODULE - 16, BOX_TOP, X_MODULE_END, row_y(rows - 1) + 15, MODULE_FILL);
	label(middle, BOX_TOP + 16, MIDDLE | BOLD, "Module");
	if (overlay->bus == I2C)
		label(middle, BOX_TOP + 33, MIDDLE | SMALL, "address 0x%02x", overlay->address);

	for (int row = 0; row < rows; row++)
		colours[row] = draw_connection(row);

	for (int row = 0; row < rows; row++) {
		const struct pin *pin = &module->pins[row];
		const char *colour = colours[row];
		int number = module->unnumbered || pin->unnumbered ? 0 : row + 1;

		pad(X_MODULE, row_y(row), colour, number);
		if (has_part(pin))
			pad(X_MODULE_END, row_y(row), colour, number);
		label(X_MODULE + 16, row_y(row), colour ? LEFT : FAINT, "%s", pin->name);
	}
}

static void expander_leg(int row, int leg, const char *name)
{
	label(X_EXPANDER + 5, row_y(row), SMALL | BOLD, "%d", leg);
	label(X_EXPANDER + 26, row_y(row), SMALL, "%s", name);
}

static void tied_expander_leg(int row, int leg, const char *name, enum rail rail)
{
	group("%s's %s: %s", overlay->expander->name, name, rail_name(rail));
	expander_leg(row, leg, name);
	tie(X_EXPANDER, X_EXPANDER - 32, row_y(row), rail);
	end_group();
}

static void i2c_shifter_row(int row, const char *low, const char *high)
{
	label(X_I2C + 5, row_y(row), SMALL, "%s", low);
	label(X_I2C + I2C_WIDTH - 5, row_y(row), RIGHT | SMALL, "%s", high);
}

static void i2c_shifter_supply(int row, int low_pin, enum rail high)
{
	from_pi(low_pin, rail_colour(header[low_pin]), row_y(row), X_I2C);
	tie(X_I2C + I2C_WIDTH, X_I2C + I2C_WIDTH + 32, row_y(row), high);
}

static void i2c_line(int row, enum line line, int leg, const char *name)
{
	int gpio = overlay->gpio[line];

	group("%s: pin %d (%s)", name, header_pin(gpio), source_name(gpio));
	from_pi(header_pin(gpio), line_colour(line), row_y(row), X_I2C);
	wire(line_colour(line), "M%d %dH%d", X_I2C + I2C_WIDTH, row_y(row), X_EXPANDER);
	expander_leg(row, leg, name);
	end_group();
}

/* With the I2C level shifter. Both start below the rows of the module's power. */
static void draw_expander(void)
{
	static const char * const address_legs[] = { "A0", "A1", "A2" };
	const struct expander *chip = overlay->expander;
	int last = overlay->gpio[BACKLIGHT] == ABSENT ? rows - 1 : rows + 1;
	int top = 1 + MAX(find_row(VDD), find_row(VSS));
	int row = top + 2;

	box(X_EXPANDER, row_y(top) - 12, X_EXPANDER + EXPANDER_WIDTH, row_y(last) + 14, CHIP_FILL);
	label(X_EXPANDER + EXPANDER_WIDTH / 2, row_y(top), MIDDLE | BOLD, "%s, 0x%02x", chip->name,
	      overlay->address);

	box(X_I2C, row_y(top) - 12, X_I2C + I2C_WIDTH, row_y(row + 3) + 14, CHIP_FILL);
	label(X_I2C + I2C_WIDTH / 2, row_y(top), MIDDLE | BOLD, "I2C level");
	label(X_I2C + I2C_WIDTH / 2, row_y(top) + 17, MIDDLE | BOLD, "shifter");
	i2c_shifter_row(row, "LV", "HV");
	i2c_shifter_supply(row++, header_pin(V3_3), V5);
	i2c_shifter_row(row, "GND", "GND");
	i2c_shifter_supply(row++, SECOND_GROUND, GROUND);
	i2c_shifter_row(row, "LV1", "HV1");
	i2c_line(row++, SDA, chip->sda, "SDA");
	i2c_shifter_row(row, "LV2", "HV2");
	i2c_line(row++, SCL, chip->scl, "SCL");

	tied_expander_leg(++row, chip->vdd, "VDD", V5);
	tied_expander_leg(++row, chip->vss, "VSS", GROUND);
	if (chip->reset)
		tied_expander_leg(++row, chip->reset, "/RESET", V5);
	for (size_t bit = 0; bit < ARRAY_SIZE(address_legs); bit++)
		tied_expander_leg(++row, chip->a0 + bit, address_legs[bit],
				  overlay->address & BIT(bit) ? V5 : GROUND);
}

static int draw_notes(int y)
{
	static const char two_way[] = ", and the data lines need a two-way level shifter";
	static const enum line read_lines[] = { RW, RD };
	static const char * const tags[] = {
		"Each 5 V, 3.3 V or GND tag is a wire to a pin of that name on the Pi. Leave the open pins unconnected.",
		NULL
	};

	if (!module->unnumbered)
		y = draw_lines(y, tags);
	if (overlay->expander && module->home_made[0]) {
		y = draw_lines(y, module->home_made);
	} else {
		y = draw_lines(y, module->notes);
		if (overlay->expander)
			y = draw_lines(y, overlay->expander->board);
	}
	if (overlay->expander)
		y = draw_lines(y, overlay->expander->notes);

	for (size_t i = 0; i < ARRAY_SIZE(read_lines); i++) {
		int gpio = overlay->dormant[read_lines[i]];

		if (gpio == ABSENT)
			continue;
		label(MARGIN, y, LEFT,
		      "Only with readable-bus: %s is not tied, but goes to pin %d (GPIO %d)%s.",
		      read_lines[i] == RW ? "R/W" : "/RD", header_pin(gpio), gpio,
		      module->supply == V5 ? two_way : "");
		y += NOTE_PITCH;
	}

	return y;
}

void print_module(const struct overlay *wiring)
{
	int bottom;

	overlay = wiring;
	module = overlay->module;
	while (module->pins[rows].name)
		rows++;

	svg_begin();
	draw_heading(overlay->name, module->name);
	bottom = draw_pi(rows);
	if (overlay->expander) {
		draw_expander();
		if (overlay->gpio[BACKLIGHT] != ABSENT)
			bottom = row_y(rows + 3) + 18;
	}
	draw_module();
	bottom = draw_shifters(bottom);
	draw_header();
	svg_end(overlay->name, WIDTH, draw_notes(bottom + 24));
}
