// SDCC's library: an `ar` archive of object files in its assembler's text format. Our assembler
// links sources, so a member that is wanted is turned into one.
#ifndef LOAD_C_ARCHIVE_H
#define LOAD_C_ARCHIVE_H

#include "load/c/module.h"

typedef struct {
    const char *text, *end; // within the archive
    CNames defined;
} CArchiveMember;

typedef LIST(CArchiveMember) CArchiveMembers;

// False if it is no such archive. The members point into `archive`.
bool c_archive_list(const Buffer *archive, CArchiveMembers *members);
void c_archive_free(CArchiveMembers *members);
// Fills the zeroed module's text and names. False if the member uses more of the format than is
// understood here.
bool c_archive_module(const CArchiveMember *member, CModule *module);

#endif
