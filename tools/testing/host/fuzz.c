// SPDX-License-Identifier: GPL-2.0-only
/*
 * fuzz KIND ROUNDS FILE...: give seeded mutations of each file to one of glcdctl's parsers,
 * which has to take or refuse it without upsetting the sanitizers. KIND is picture, exif, font
 * or text. It prints how many were taken and refused. The linker sends die() and allocate() here.
 */

#include <setjmp.h>
#include <sys/mman.h>

#include "../../glcdctl/draw/draw.h"

#define MAX_FILE	16384

static jmp_buf refused;
static void *blocks[64];
static size_t block_count;

void __wrap_die(const char *format, ...)
{
	longjmp(refused, 1);
}

void *__wrap_allocate(size_t count, size_t size)
{
	if (block_count == ARRAY_SIZE(blocks) || count * size > 16 << 20)
		abort();
	blocks[block_count] = calloc(count, size);

	return blocks[block_count++];
}

/* Most of a format's decisions are in its first bytes. */
static size_t mutate(u8 *bytes, size_t size)
{
	static const u32 edges[] = {
		0, 1, 2, 3, 4, 8, 16, 32, 127, 255, 256, 0x7fff, 0xffff, 0x10000, 0x7fffffff,
		0x80000000, 0xfffffffe, 0xffffffff,
	};
	static const char letters[] = " 0123456789\n#";
	int changes = 1 + random() % 3;

	while (changes-- && size > 4) {
		size_t reach = random() % 3 ? MIN(size - 4, 64) : size - 4, at = random() % reach;
		size_t edge = random() % ARRAY_SIZE(edges);

		switch (random() % 6) {
		case 0:
			bytes[at] ^= 1 << random() % 8;
			break;
		case 1:
			bytes[at] = random();
			break;
		case 2:
			bytes[at] = letters[random() % strlen(letters)];
			break;
		case 3:
			memcpy(&bytes[at], &edges[edge], 1 << random() % 3);
			break;
		case 4:
			memmove(&bytes[at], &bytes[at + 1], --size - at);
			break;
		default:
			size = random() % size;
		}
	}

	return size;
}

static struct bitmap random_bitmap(void)
{
	struct box box = { 0, 0, 1 + random() % 40, 1 + random() % 40 };

	return (struct bitmap){ box, allocate(box.width, box.height) };
}

static void try_picture(struct bytes file)
{
	static int fd;
	struct bitmap bitmap = random_bitmap();

	fd = fd ?: memfd_create("picture", 0);
	if (ftruncate(fd, 0) || pwrite(fd, file.data, file.size, 0) < 0 || lseek(fd, 0, SEEK_SET))
		abort();
	draw_image(&bitmap, "it", fd, false);
}

static void try_exif(struct bytes file)
{
	unsigned int orientation = exif_orientation(file.data, file.size);

	if (orientation > 8)
		abort();
	if (!orientation)
		longjmp(refused, 1);
}

static void lay_out(struct face *face, const wchar_t *text)
{
	struct layout layout = {
		.font.faces = { face }, .fit = random() % 2, .across = random() % 3,
		.down = random() % 3,
	};
	struct bitmap bitmap = random_bitmap();

	if (!face || !font_resize(&layout.font, face->usual_height))
		longjmp(refused, 1);
	draw_text(&bitmap, &layout, last_lines(&bitmap, &layout, text));
}

static void try_font(struct bytes file)
{
	lay_out(psf_open("it", file), L"A b\u0301\n\u00e9\u2603 \ufffd~");
}

static void try_text(struct bytes file)
{
	static struct face *face;
	wchar_t *text;
	bool sound;

	if (!face) {
		face = psf_open("small", small_font);
		block_count--;
	}

	file = to_utf8(file);
	text = allocate(file.size + 1, sizeof(*text));
	sound = utf8_decode(file, text);
	make_printable(text);
	lay_out(face, text);
	if (!sound)
		longjmp(refused, 1);
}

static bool is_taken(void (*try)(struct bytes file), const u8 *bytes, size_t size)
{
	if (setjmp(refused))
		return false;
	/* In a block of its own, so that a read past its end is seen. */
	try((struct bytes){ memcpy(allocate(size, 1), bytes, size), size });

	return true;
}

int main(int argc, char **argv)
{
	void (*try)(struct bytes file) = !strcmp(argv[1], "picture") ? try_picture :
					 !strcmp(argv[1], "exif") ? try_exif :
					 !strcmp(argv[1], "font") ? try_font : try_text;
	static u8 seed[MAX_FILE], bytes[MAX_FILE];
	int counts[2] = { }, i, round;

	for (i = 3; i < argc; i++) {
		ssize_t size = read_file(argv[i], seed, sizeof(seed));

		if (size <= 0 || !is_taken(try, seed, size))
			errx(1, "%s is not sound to begin with", argv[i]);

		for (round = 0; round < atoi(argv[2]); round++) {
			srandom(round);
			counts[is_taken(try, bytes, mutate(memcpy(bytes, seed, size), size))]++;
			while (block_count)
				free(blocks[--block_count]);
		}
	}
	printf("%d taken, %d refused\n", counts[true], counts[false]);

	return !counts[true] || !counts[false];
}
