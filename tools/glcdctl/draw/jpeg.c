// SPDX-License-Identifier: GPL-2.0-only
/*
 * JPEG pictures, through libjpeg. It is quick because it leaves out the colour, and the detail
 * that is too fine for the panel.
 */

#include "draw.h"

#ifdef HAVE_JPEG

#include <jpeglib.h>
#include <jerror.h>

/* With the NUL that ends the string, it has two. */
#define EXIF_MARK	"Exif\0"
#define MAX_SHRINK	8
/* A progressive picture is kept whole in memory, and each of its scans goes over all of it. */
#define MAX_MEGABYTES	256
#define MAX_SCANS	100

struct decoder {
	struct jpeg_decompress_struct jpeg;
	struct jpeg_error_mgr errors;
	struct jpeg_progress_mgr progress;
	struct picture *picture;
};

static void fail(struct jpeg_common_struct *common)
{
	const struct picture *picture = ((struct decoder *)common)->picture;
	char message[JMSG_LENGTH_MAX];

	common->err->format_message(common, message);
	switch (common->err->msg_code) {
	case JERR_NO_SOI:
		picture_unknown(picture);
	case JERR_NO_BACKING_STORE:
		die("%s is too large: a progressive JPEG may take %d MB to decode", picture->name,
		    MAX_MEGABYTES);
	case JERR_IMAGE_TOO_BIG:
	case JERR_BAD_PRECISION:
	case JERR_SOF_UNSUPPORTED:
	case JERR_OUT_OF_MEMORY:
		die("cannot decode %s: %s", picture->name, message);
	default:
		picture_damaged(picture, message);
	}
}

/* libjpeg only warns of damaged pixels, and makes some up. An odd header does no harm. */
static void fail_if_damaged(struct jpeg_common_struct *common, int level)
{
	int code = common->err->msg_code;
	bool in_header = !((struct decoder *)common)->jpeg.input_scan_number;

	if (level < 0 && code != JWRN_NOT_SEQUENTIAL && (!in_header || code == JWRN_JPEG_EOF))
		fail(common);
}

static void limit_scans(struct jpeg_common_struct *common)
{
	const struct decoder *decoder = (struct decoder *)common;

	if (decoder->jpeg.input_scan_number > MAX_SCANS)
		picture_damaged(decoder->picture, "it has too many scans");
}

/* Takes the place of jpeg_save_markers(), which would keep any number of segments. */
static int read_app1(struct jpeg_decompress_struct *jpeg)
{
	struct picture *picture = ((struct decoder *)jpeg)->picture;
	struct jpeg_source_mgr *source = jpeg->src;
	static u8 segment[0x10000];
	size_t size = 2, i, skip = 2 + sizeof(EXIF_MARK);

	for (i = 0; i < size; i++) {
		if (!source->bytes_in_buffer)
			source->fill_input_buffer(jpeg);
		source->bytes_in_buffer--;
		segment[i] = *source->next_input_byte++;
		if (i == 1)
			size = segment[0] << 8 | segment[1];
	}

	if (!picture->orientation && size > skip &&
	    !memcmp(&segment[2], EXIF_MARK, sizeof(EXIF_MARK)))
		picture->orientation = exif_orientation(&segment[skip], size - skip);

	return TRUE;
}

/* As far as leaves two pixels for each dot. */
static unsigned int choose_shrink(const struct picture *picture, u32 width, u32 height)
{
	struct box fitted = fit_in_box(picture, width, height);
	unsigned int shrink = MAX_SHRINK;

	while (shrink > 1 && MAX(width, height) / shrink < 2 * MAX(fitted.width, fitted.height))
		shrink /= 2;

	return shrink;
}

/* In place. The files that exist have Adobe's inverted inks, in which 255 is none. */
static void inks_to_levels(const struct picture *picture, u8 *row)
{
	u32 x;

	for (x = 0; x < picture->width; x++) {
		const u8 *cmyk = &row[4 * x];
		u8 rgba[4] = { cmyk[0], cmyk[1], cmyk[2], 0xff };

		row[x] = picture_level(picture, rgba) * cmyk[3] / 255;
	}
}

void decode_jpeg(struct picture *picture)
{
	struct decoder decoder = { .progress.progress_monitor = limit_scans, .picture = picture };
	struct jpeg_decompress_struct *jpeg = &decoder.jpeg;
	u8 *row;
	u32 y;

	jpeg->err = jpeg_std_error(&decoder.errors);
	decoder.errors.error_exit = fail;
	decoder.errors.emit_message = fail_if_damaged;
	jpeg_create_decompress(jpeg);
	jpeg->progress = &decoder.progress;
	jpeg->mem->max_memory_to_use = MAX_MEGABYTES * 1000000L;
	jpeg_stdio_src(jpeg, picture->file);
	jpeg_set_marker_processor(jpeg, JPEG_APP0 + 1, read_app1);

	jpeg_read_header(jpeg, TRUE);
	picture_check_size(picture, jpeg->image_width, jpeg->image_height);
	jpeg->scale_num = 1;
	jpeg->scale_denom = choose_shrink(picture, jpeg->image_width, jpeg->image_height);
	jpeg->out_color_space = jpeg->num_components == 4 ? JCS_CMYK : JCS_GRAYSCALE;

	jpeg_start_decompress(jpeg);
	picture_begin(picture, jpeg->output_width, jpeg->output_height);
	row = allocate(picture->width, jpeg->output_components);
	for (y = 0; y < picture->height; y++) {
		jpeg_read_scanlines(jpeg, &row, 1);
		if (jpeg->out_color_space == JCS_CMYK)
			inks_to_levels(picture, row);
		picture_add(picture, 0, y, 1, row);
	}
	jpeg_finish_decompress(jpeg);
	jpeg_destroy_decompress(jpeg);
}

#else

void decode_jpeg(struct picture *picture)
{
	die("%s may be a JPEG picture, but this glcdctl was built without libjpeg", picture->name);
}

#endif
