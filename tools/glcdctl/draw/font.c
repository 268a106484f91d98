// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds a font, chooses its size, and draws its characters.
 */

#include <sys/stat.h>
#include <zlib.h>

#include "draw.h"

/* A console font of every character, at 16x32 dots, takes half of this. */
#define MAX_PSF_BYTES	(8 << 20)

static const char *find_font(const char *name)
{
	static const char *const folders[] = {
		"/usr/local/share", "/usr/share", "/usr/share/kbd", "/usr/lib/kbd",
	};
	static const char *const endings[] = { "", ".gz", ".psf", ".psf.gz", ".psfu", ".psfu.gz" };
	struct stat file;
	size_t i, j;

	if (strchr(name, '/') || (!stat(name, &file) && S_ISREG(file.st_mode)))
		return name;

	for (i = 0; i < ARRAY_SIZE(folders); i++) {
		for (j = 0; j < ARRAY_SIZE(endings); j++) {
			char *path = format("%s/consolefonts/%s%s", folders[i], name, endings[j]);

			if (!stat(path, &file) && S_ISREG(file.st_mode))
				return path;
		}
	}

	die("there is no font '%s'; give small, large, a console font's name, or a file", name);
}

/* Only so much as a console font can have. zlib passes on a file that is not compressed. */
static struct bytes read_font(const char *path)
{
	u8 *data = allocate(1, MAX_PSF_BYTES);
	gzFile file = gzopen(path, "re");
	int size = file ? gzread(file, data, MAX_PSF_BYTES) : -1, error = Z_ERRNO;

	if (file)
		gzerror(file, &error);
	if (size < 0 && error == Z_ERRNO)
		die_errno("read", path);
	if (gzclose(file) || size < 0)
		die("%s is damaged: it cannot be decompressed", path);

	return (struct bytes){ data, size };
}

static struct face *open_face(const char *name)
{
	struct face *face;
	const char *path;

	if (!strcmp(name, "small"))
		return psf_open(name, small_font);
	if (!strcmp(name, "large"))
		return psf_open(name, large_font);

	path = find_font(name);
	face = psf_open(path, read_font(path)) ?: freetype_open(path);
	if (!face)
		die("%s is not a font", path);

	return face;
}

/* At its usual size. With a @name of NULL, it is the small font and the large one. */
struct font font_open(const char *name)
{
	struct font font = { { open_face(name ?: "small"), name ? NULL : open_face("large") } };

	if (!font_resize(&font, font.faces[0]->usual_height))
		die("%s has no size that can be used", name);

	return font;
}

/* Chooses the tallest line of at most @most dots. Returns false, and changes nothing, if none. */
bool font_resize(struct font *font, unsigned int most)
{
	unsigned int tallest = 0;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(font->faces) && font->faces[i]; i++) {
		unsigned int height = font->faces[i]->resize(font->faces[i], most);

		if (!height || most / height * height < tallest)
			continue;
		font->face = font->faces[i];
		font->scale = most / height;
		tallest = height * font->scale;
	}

	if (tallest)
		font->height = tallest;
	else if (font->face)
		font->face->resize(font->face, font->height / font->scale);

	return tallest;
}

static struct glyph find_glyph(const struct font *font, wchar_t c)
{
	const wchar_t choices[] = { c, c == ' ' ? 0xa0 : REPLACEMENT_CHARACTER, '?' };
	struct glyph glyph;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(choices); i++)
		if (font->face->load(font->face, choices[i], &glyph))
			return glyph;

	/* A font of digits alone leaves a gap. */
	return (struct glyph){ .advance = font->height / font->scale / 2 };
}

int font_advance(const struct font *font, wchar_t c)
{
	return find_glyph(font, c).advance * (int)font->scale;
}

/* Gives a character's dots the value @ink. The pen is at (@x, @y), at the top of the line. */
void font_draw(const struct font *font, wchar_t c, struct bitmap *bitmap, int x, int y, bool ink)
{
	struct glyph glyph = find_glyph(font, c);
	int scale = font->scale, i, j;

	x += glyph.left * scale;
	y += glyph.top * scale;
	for (j = MAX(0, -y); j < glyph.height * scale && y + j < (int)bitmap->box.height; j++) {
		const u8 *row = &glyph.bits[j / scale * glyph.pitch];

		for (i = MAX(0, -x); i < glyph.width * scale && x + i < (int)bitmap->box.width; i++)
			if (row[i / scale / 8] & 0x80 >> i / scale % 8)
				bitmap->dots[(y + j) * bitmap->box.width + x + i] = ink;
	}
}
