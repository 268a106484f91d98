// SPDX-License-Identifier: GPL-2.0-only
/*
 * replay FOLDER: plays each NAME.trace into a model, compares its glass with
 * NAME.pbm, and prints TAP. Documentation/internals/simulator.md has the format.
 */

#include <ctype.h>
#include <glob.h>
#include <stdlib.h>

#include "bench.h"

#define BLANKS	" \t\r\n"

struct trace {
	struct sim_module module;
	struct bench *bench;
	bool serial, i2c;
};

static bool read_number(const char *word, int base, u32 most, u32 *value)
{
	char *end;
	unsigned long number = word ? strtoul(word, &end, base) : 0;

	*value = number;
	return word && isxdigit((u8)*word) && !*end && number <= most;
}

static const char *read_header(struct trace *trace, char *line)
{
	const char *key = strtok(line, "#:" BLANKS), *value = strtok(NULL, "x:" BLANKS);
	struct sim_module *module = &trace->module;
	bool ok = true;
	u32 parts = 1;

	if (!key || !value)
		return NULL;

	if (!strcmp(key, "controller")) {
		module->chip = sim_find_chip(value);
		ok = module->chip;
	} else if (!strcmp(key, "size")) {
		ok = read_number(value, 10, SIM_MAX_WIDTH, &module->width) &&
		     read_number(strtok(NULL, "x" BLANKS), 10, SIM_MAX_HEIGHT, &module->height);
	} else if (!strcmp(key, "left-seg")) {
		ok = read_number(value, 10, 131, &module->left_seg);
	} else if (!strcmp(key, "top-com")) {
		ok = read_number(value, 10, 63, &module->top_com);
	} else if (!strcmp(key, "unused-coms")) {
		ok = read_number(value, 10, 63, &module->unused_coms);
	} else if (!strcmp(key, "relative")) {
		module->uc1701 = !strcmp(value, "uc1701");
		module->no_booster_ratio = !strcmp(value, "ks0713") || !strcmp(value, "nt7534");
		ok = module->uc1701 || module->no_booster_ratio;
	} else if (!strcmp(key, "dots-per-byte")) {
		ok = read_number(value, 10, 8, &module->dots_per_byte);
	} else if (!strcmp(key, "ram-bytes")) {
		ok = read_number(value, 10, SIM_RAM_BYTES, &module->ram_bytes);
	} else if (!strcmp(key, "screens")) {
		ok = read_number(value, 10, 2, &parts) && parts;
		module->dual_scan = parts == 2;
	} else if (!strcmp(key, "strobes")) {
		ok = read_number(value, 10, SIM_STROBES, &parts) && parts;
		module->two_strobes = parts == 2;
	}

	return ok ? NULL : "the value is not one that the models have";
}

static enum sim_wiring usual_wiring(const struct trace *trace)
{
	const struct sim_chip *chip = trace->module.chip;

	if (trace->i2c)
		return SIM_I2C;
	if (trace->serial || chip == sim_find_chip("st7567"))
		return SIM_SERIAL;

	return chip == sim_find_chip("t6963c") ? SIM_8080 : SIM_6800;
}

static const char *start(struct trace *trace)
{
	struct sim_module *module = &trace->module;
	const char *misfit;

	if (!module->chip || !module->width || module->height < 8)
		return "give \"# controller:\" and \"# size:\" first";

	module->wiring = usual_wiring(trace);
	misfit = sim_misfit(module);
	if (misfit)
		return misfit;

	trace->bench = bench_new(module);
	/* Whatever the real module has, its trace gives each chip a line. */
	if (!module->two_strobes && !trace->i2c)
		trace->bench->panel.module.selects = trace->bench->panel.chips;

	return NULL;
}

static const char *play(struct trace *trace, char *line)
{
	const char *kind = strtok(line, BLANKS), *word, *problem;
	bool t6963c = trace->module.chip == sim_find_chip("t6963c");
	struct bench *b;
	u32 value = 1;

	if (!kind)
		return NULL;
	if (kind[1] || !strchr("RCDSI", *kind))
		return "a line starts with #, R, C, D, S or I";

	problem = trace->bench ? NULL : start(trace);
	if (problem)
		return problem;
	b = trace->bench;

	if (*kind == 'R') {
		bench_reset(b);
		return NULL;
	}
	if (*kind == 'I')
		bench_address(b, trace->module.address << 1);
	else if (*kind != 'S' && !read_number(strtok(NULL, BLANKS), 16, 0xf, &value))
		return "the mask of chips is not 0 to f";

	bench_select(b, value);
	while ((word = strtok(NULL, BLANKS))) {
		if (!read_number(word, 16, 0xff, &value))
			return "a byte is not 00 to ff";
		if (*kind == 'I') {
			bench_send(b, value);
		} else if (*kind == 'S') {
			bench_shift(b, value);
			b->now += b->pause;
		} else {
			bench_write(b, (*kind == 'D') != t6963c, value);
		}
	}
	bench_select(b, 0);

	return NULL;
}

static bool compare(const struct trace *trace, const char *path)
{
	char have[SIM_GLASS_BYTES], want[SIM_GLASS_BYTES + 256];
	size_t size = sim_glass(&trace->bench->panel, have, sizeof(have)), len;
	size_t dots = DIV_ROUND_UP(trace->module.width, 8) * trace->module.height;
	FILE *file = fopen(path, "r");

	if (!file) {
		printf("# %s: %m\n", path);
		return false;
	}
	len = fread(want, 1, sizeof(want), file);
	fclose(file);

	if (len < size || memcmp(want, "P4", 2) ||
	    memcmp(want + len - dots, have + size - dots, dots)) {
		printf("# the glass is not the binary PBM %s\n", path);
		return false;
	}

	return true;
}

static bool replay(const char *path)
{
	const char *problem = NULL;
	struct trace trace = { };
	FILE *file = fopen(path, "r");
	char *line = NULL, *picture;
	size_t size = 0;
	int number = 0;
	bool ok;

	if (!file) {
		printf("# %s: %m\n", path);
		return false;
	}

	while (getline(&line, &size, file) > 0) {
		trace.serial |= *line == 'S';
		trace.i2c |= *line == 'I';
	}
	rewind(file);

	while (!problem && getline(&line, &size, file) > 0) {
		char *text = line + (!number++ && !strncmp(line, "\xef\xbb\xbf", 3) ? 3 : 0);

		problem = *text == '#' ? read_header(&trace, text) : play(&trace, text);
	}
	fclose(file);
	free(line);

	if (problem || !trace.bench) {
		printf("# %s:%d: %s\n", path, number, problem ?: "there is no traffic");
		free(trace.bench);
		return false;
	}

	/* Libraries break rules and get away with it, so that is only reported. */
	if (sim_broken_total(&trace.bench->panel))
		printf("# %u broken rules, first: %s\n", sim_broken_total(&trace.bench->panel),
		       trace.bench->panel.count.first_broken);

	if (asprintf(&picture, "%.*s.pbm", (int)(strrchr(path, '.') - path), path) < 0)
		abort();
	ok = compare(&trace, picture);
	free(picture);
	free(trace.bench);

	return ok;
}

int main(int argc, char **argv)
{
	bool all_ok = true;
	char *pattern;
	glob_t found;
	size_t i;

	if (argc != 2 || asprintf(&pattern, "%s/*.trace", argv[1]) < 0) {
		fputs("Usage: replay FOLDER\n", stderr);
		return 2;
	}
	if (glob(pattern, 0, NULL, &found)) {
		fprintf(stderr, "replay: there is no %s\n", pattern);
		free(pattern);
		return 1;
	}

	printf("TAP version 13\n1..%zu\n", found.gl_pathc);
	for (i = 0; i < found.gl_pathc; i++) {
		bool ok = replay(found.gl_pathv[i]);

		printf("%s %zu %s\n", ok ? "ok" : "not ok", i + 1,
		       strrchr(found.gl_pathv[i], '/') + 1);
		all_ok &= ok;
	}
	globfree(&found);
	free(pattern);

	return !all_ok;
}
