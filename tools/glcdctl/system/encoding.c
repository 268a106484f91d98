// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text as editors save it.
 */

#include <iconv.h>

#include "system.h"

/* Returns the bytes written, and leaves in @len those that could not be converted. */
size_t recode(const char *from, const char *to, const void *in, size_t *len, void *out, size_t size)
{
	iconv_t converter = iconv_open(to, from);
	char *source = (char *)in, *end = out;

	if (converter == (iconv_t)-1)
		die("iconv cannot convert from %s to %s; reinstall the C library's converters",
		    from, to);
	iconv(converter, &source, len, &end, &size);
	iconv_close(converter);

	return end - (char *)out;
}

/* By the byte-order mark, if there is one. */
const char *detect_encoding(const char *bytes, size_t len)
{
	static const struct {
		const char *mark, *name;
		size_t len;
	} marks[] = {
		{ "\xff\xfe\0\0", "UTF-32LE", 4 }, { "\0\0\xfe\xff", "UTF-32BE", 4 },
		{ "\xff\xfe", "UTF-16LE", 2 }, { "\xfe\xff", "UTF-16BE", 2 },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(marks); i++)
		if (len >= marks[i].len && !memcmp(bytes, marks[i].mark, marks[i].len))
			return marks[i].name;

	return "UTF-8";
}
