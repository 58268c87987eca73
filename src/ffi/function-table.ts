/**
 * Rows of a signature and the functions that have it. A signature has one word for each fixed parameter, or several
 * joined by `+`:
 *
 * - `str`: read up to a NUL. `printf` and `scanf` are strings too, and the format of the arguments that follow.
 * - `read2`, `write2`: as many bytes as parameter 2 says. `read1x2` multiplies two. `upto2` also stops at a NUL.
 * - `copy`: receives the string in the next parameter.
 * - `optional`: a buffer for the result, which is allocated when this is NULL.
 * - `freed`, `kept`: what C does with the pointer.
 * - `_`: anything else.
 *
 * After `->` stand who owns the result, and the allocator. GLib, libcurl and libpq take their memory from libc's.
 */
export const FUNCTION_TABLE: readonly (readonly [signature: string, names: string])[] = [
  // Memory
  ["_ -> owned libc", "malloc valloc"],
  ["_ _ -> owned libc", "calloc aligned_alloc memalign"],
  ["freed _ -> owned libc", "realloc"],
  ["freed _ _ -> owned libc", "reallocarray"],
  ["freed -> libc", "free"],
  ["write2 read2 _ -> argument", "memcpy memmove mempcpy"],
  ["write2 _ _ -> argument", "memset"],
  ["read2 read2 _", "memcmp bcmp"],
  ["read2 _ _ -> argument", "memchr memrchr"],
  ["read1 _ read3 _ -> argument", "memmem"],
  ["read2 write2 _", "bcopy"],
  ["write1 _", "bzero explicit_bzero getentropy arc4random_buf"],

  // Strings
  ["str", "strlen atoi atol atoll atof"],
  ["upto1 _", "strnlen"],
  ["str str", "strcmp strcasecmp strcoll strverscmp strspn strcspn _stricmp"],
  ["upto2 upto2 _", "strncmp strncasecmp _strnicmp"],
  ["str -> owned libc", "strdup _strdup canonicalize_file_name"],
  ["upto1 _ -> owned libc", "strndup"],
  ["copy str -> argument", "strcpy stpcpy"],
  ["str+copy str -> argument", "strcat"],
  ["write2 upto2 _ -> argument", "strncpy stpncpy"],
  ["str upto2 _ -> argument", "strncat"],
  ["write2 str _", "strlcpy strlcat strxfrm"],
  ["str _ -> argument", "strchr strrchr strchrnul"],
  ["str str -> argument", "strstr strcasestr strpbrk"],
  ["str+kept str -> argument", "strtok"],
  ["str str _ -> argument", "strtok_r strptime"],
  ["str _", "strtod strtof strtold"],
  ["str _ _", "strtol strtoll strtoul strtoull strtoimax strtoumax"],
  ["_ -> borrowed", "strerror strsignal gai_strerror hstrerror nl_langinfo"],
  ["_ write2 _", "strerror_r"],
  ["str str _", "fnmatch"],
  ["_ str _", "regcomp"],
  ["_ _ write3 _", "regerror"],
  ["str _ _ _", "glob"],
  ["str str", "iconv_open"],

  // Formats
  ["printf", "printf warn warnx"],
  ["_ printf", "fprintf dprintf sprintf asprintf syslog err errx"],
  ["write1 _ printf", "snprintf _snprintf"],
  ["str _", "vprintf vscanf vwarn vwarnx"],
  ["_ str _", "vfprintf vdprintf vsprintf vasprintf vsyslog verr verrx vfscanf"],
  ["write1 _ str _", "vsnprintf strftime"],
  ["scanf", "scanf __isoc99_scanf __isoc23_scanf"],
  ["_ scanf", "fscanf __isoc99_fscanf __isoc23_fscanf"],
  ["str scanf", "sscanf __isoc99_sscanf __isoc23_sscanf"],
  ["str str _", "vsscanf"],

  // Streams
  ["str", "puts perror"],
  ["str _", "fputs"],
  ["str str", "fopen fopen64 popen"],
  ["str str _", "freopen"],
  ["_ str", "fdopen"],
  ["kept _ str", "fmemopen"],
  ["write1 _ _ -> argument", "fgets"],
  ["write1x2 _ _ _", "fread"],
  ["read1x2 _ _ _", "fwrite"],
  ["_ kept", "setbuf"],
  ["_ write3+kept _ _", "setvbuf"],

  // Files
  ["str", "remove unlink rmdir chdir chroot opendir mkstemp umount shm_unlink sem_unlink mq_unlink"],
  ["str _", "open open64 creat access euidaccess chmod mkdir mkfifo truncate utime utimes pathconf umount2 ftok"],
  ["str _", "stat stat64 lstat lstat64 statfs statvfs mkostemp mkstemps memfd_create sem_open mq_open"],
  ["str _ _", "chown lchown mknod shm_open"],
  ["str str", "rename link symlink removexattr"],
  ["_ str _", "openat unlinkat mkdirat mkfifoat inotify_add_watch"],
  ["_ str _ _", "faccessat fchmodat fstatat utimensat mknodat"],
  ["_ str _ _ _", "fchownat statx"],
  ["_ str _ str", "renameat"],
  ["_ str _ str _", "linkat renameat2"],
  ["str _ str", "symlinkat"],
  ["str str str _ _", "mount"],
  ["str write2 _", "readlink listxattr llistxattr"],
  ["_ str write3 _", "readlinkat fgetxattr"],
  ["str str write3 _", "getxattr lgetxattr"],
  ["str str read3 _ _", "setxattr lsetxattr"],
  ["str optional -> libc", "realpath"],
  ["write1+optional _ -> libc", "getcwd"],
  ["-> owned libc", "get_current_dir_name"],
  ["str str -> owned libc", "tempnam"],
  ["str -> argument", "mkdtemp basename dirname"],
  ["_ write2 _", "read"],
  ["_ read2 _", "write"],
  ["_ write2 _ _", "pread pread64 recv"],
  ["_ read2 _ _", "pwrite pwrite64 send mq_send"],

  // The process and its environment
  ["str", "system unsetenv getpwnam getgrnam"],
  ["str -> borrowed", "getenv secure_getenv getpass gettext textdomain"],
  ["str str -> borrowed", "dgettext bindtextdomain crypt"],
  ["str str _ -> borrowed", "ngettext"],
  ["str str _", "setenv"],
  ["str+kept", "putenv"],
  ["str+kept _ _", "openlog"],
  ["str _", "execv execvp dlopen"],
  ["str _ _", "execve execvpe"],
  ["str str", "execl execlp"],
  ["_ str _ _ _ _", "posix_spawn posix_spawnp"],
  ["str _ write3 _ _", "getpwnam_r getgrnam_r"],
  ["_ str", "dlsym"],
  ["_ str -> borrowed", "setlocale"],
  ["-> borrowed", "dlerror getlogin gnu_get_libc_version"],
  ["_ -> borrowed", "ttyname ptsname ctime asctime"],
  ["write1 _", "gethostname getdomainname getlogin_r"],
  ["read1 _", "sethostname"],
  ["write1 _ _", "getrandom"],
  ["_ write2 _", "ttyname_r ptsname_r confstr"],

  // Networks
  ["str", "gethostbyname getprotobyname inet_addr if_nametoindex"],
  ["str _", "inet_aton"],
  ["str str", "getservbyname"],
  ["str str _ _", "getaddrinfo"],
  ["_ str _", "inet_pton"],
  ["_ _ write3 _ -> argument", "inet_ntop"],
  ["_ -> borrowed", "inet_ntoa"],
  ["_ _ write3 _ write5 _ _", "getnameinfo"],
  ["_ read2 _ _ _ _", "sendto"],
  ["_ write2 _ _ _ _", "recvfrom"],

  // SQLite. A negative length there means "up to the NUL".
  ["_ -> owned sqlite3", "sqlite3_malloc sqlite3_malloc64"],
  ["freed _ -> owned sqlite3", "sqlite3_realloc sqlite3_realloc64"],
  ["freed -> sqlite3", "sqlite3_free"],
  ["_ -> owned sqlite3", "sqlite3_expanded_sql sqlite3_str_finish"],
  // Its formats have conversions of their own, such as "%q".
  ["str -> owned sqlite3", "sqlite3_mprintf"],
  ["str", "sqlite3_complete sqlite3_vfs_find sqlite3_compileoption_used"],
  ["str _", "sqlite3_open"],
  ["str _ _ str", "sqlite3_open_v2"],
  ["str str", "sqlite3_stricmp sqlite3_strglob"],
  ["_ str", "sqlite3_bind_parameter_index sqlite3_db_readonly sqlite3_wal_checkpoint"],
  ["_ str _ _ _", "sqlite3_exec"],
  ["_ upto2 _ _ _", "sqlite3_prepare sqlite3_prepare_v2"],
  ["_ upto2 _ _ _ _", "sqlite3_prepare_v3"],
  ["_ _ read3+kept _ _", "sqlite3_bind_text sqlite3_bind_blob sqlite3_bind_blob64"],
  ["_ read2+kept _ _", "sqlite3_result_text sqlite3_result_blob"],
  ["_ str str _", "sqlite3_load_extension"],
  ["_ str _ str", "sqlite3_backup_init"],
  ["_ str _ _ _ _ _ _", "sqlite3_create_function"],
  ["_ str _ _ _ _ _ _ _", "sqlite3_create_function_v2"],
  ["_ str str str _ _ _", "sqlite3_blob_open"],
  ["_ write2 _ _", "sqlite3_blob_read"],
  ["_ read2 _ _", "sqlite3_blob_write"],
  ["-> borrowed", "sqlite3_libversion sqlite3_sourceid"],
  ["_ -> borrowed", "sqlite3_errmsg sqlite3_errstr sqlite3_sql sqlite3_value_text"],
  ["_ _ -> borrowed", "sqlite3_column_text sqlite3_column_name sqlite3_column_decltype sqlite3_bind_parameter_name"],
  ["_ str -> borrowed", "sqlite3_db_filename"],

  // zlib
  ["str str", "gzopen gzopen64"],
  ["_ str", "gzdopen gzputs"],
  ["_ printf", "gzprintf"],
  ["_ write2 _", "gzread"],
  ["_ write2 _ -> argument", "gzgets"],
  ["_ read2 _", "gzwrite crc32 adler32"],
  ["_ _ read3 _", "compress uncompress"],
  ["_ _ read3 _ _", "compress2"],
  ["-> borrowed", "zlibVersion"],

  // GLib
  ["_ -> owned libc", "g_malloc g_malloc0"],
  ["freed _ -> owned libc", "g_realloc"],
  ["freed -> libc", "g_free"],
  ["str -> owned libc", "g_strdup g_path_get_basename g_path_get_dirname g_shell_quote g_find_program_in_path"],
  ["upto1 _ -> owned libc", "g_strndup"],
  ["printf -> owned libc", "g_strdup_printf"],
  ["-> owned libc", "g_get_current_dir g_uuid_string_random"],
  ["printf", "g_print g_printerr g_printf"],
  ["write1 _ printf", "g_snprintf"],
  ["str _ printf", "g_log"],
  ["str -> borrowed", "g_getenv"],
  ["str str _", "g_setenv"],
  ["_ -> borrowed", "g_strerror g_type_name g_quark_to_string"],
  ["-> borrowed", "g_get_home_dir g_get_tmp_dir g_get_user_name g_get_host_name"],

  // libcurl
  ["freed -> libc", "curl_free"],
  ["_ read2 _ -> owned libc", "curl_easy_escape"],
  ["_ str", "curl_slist_append"],
  ["_ -> borrowed", "curl_easy_strerror"],
  ["-> borrowed", "curl_version"],

  // libpq
  ["str", "PQconnectdb PQconnectStart"],
  ["_ str", "PQexec PQsendQuery PQfnumber"],
  ["_ str str _ _", "PQprepare"],
  ["_ upto2 _ -> owned libc", "PQescapeLiteral PQescapeIdentifier"],
  ["freed -> libc", "PQfreemem"],
  ["_ -> borrowed", "PQerrorMessage PQresultErrorMessage"],
  ["_ _ _ -> borrowed", "PQgetvalue"],

  // The Objective-C runtime and Xlib
  ["str", "objc_getClass objc_getProtocol objc_lookUpClass sel_registerName sel_getUid XOpenDisplay"],
  ["_ -> borrowed", "class_getName sel_getName object_getClassName"],
  ["_ str _", "XInternAtom"],
  ["_ _ str", "XStoreName"],

  // Win32
  ["str", "LoadLibraryA GetModuleHandleA DeleteFileA RemoveDirectoryA GetFileAttributesA SetCurrentDirectoryA"],
  ["str", "OutputDebugStringA SetConsoleTitleA SetDllDirectoryA RegisterWindowMessageA lstrlenA"],
  ["str _", "CreateDirectoryA SetFileAttributesA FindFirstFileA WinExec"],
  ["str _ _", "LoadLibraryExA"],
  ["str str", "FindWindowA MoveFileA SetEnvironmentVariableA lstrcmpA lstrcmpiA"],
  ["str str _", "CopyFileA MoveFileExA"],
  ["copy str -> argument", "lstrcpyA"],
  ["_ str", "GetProcAddress SetWindowTextA"],
  ["_ _ str", "CreateMutexA OpenMutexA OpenEventA OpenFileMappingA"],
  ["_ _ _ str", "CreateEventA"],
  ["_ _ str str", "FindWindowExA"],
  ["_ str str _", "MessageBoxA"],
  ["_ str str str str _", "ShellExecuteA"],
  ["str _ _ _ _ _ _", "CreateFileA"],
  ["str str _ _ _ _ _ str _ _", "CreateProcessA"],
  ["_ str _ _ _", "RegOpenKeyExA"],
  ["_ str _ _ _ _", "RegQueryValueExA"],
  ["_ str _ _ read5 _", "RegSetValueExA"],
  ["str write2 _", "GetEnvironmentVariableA ExpandEnvironmentStringsA"],
  ["_ write2 _", "GetWindowTextA GetClassNameA GetModuleFileNameA"],
  ["_ write0", "GetCurrentDirectoryA GetTempPathA"],
  ["write1 _", "GetSystemDirectoryA GetWindowsDirectoryA"],
  ["_ write2 _ _ _", "ReadFile"],
  ["_ read2 _ _ _", "WriteFile WriteConsoleA"],
  ["-> borrowed", "GetCommandLineA"],
];

/** Names in the table that any library may give to a function of its own. */
export const COMMON_WORDS: ReadonlySet<string> = new Set(
  "warn warnx err errx open read write send recv remove rename link access mount truncate stat glob system crypt".split(
    " ",
  ),
);

/** The C library on each platform, and those that have its functions. */
export const LIBC_PATH = /(^|[/\\])(lib)?(c|System(\.B)?|msvcrt|ucrtbase|bsd|crypt|ws2_32|musl[\w-]*)(\.|$)/i;
