package verilator

/*
#include "shim/abi.h"
*/
import "C"

import "runtime/cgo"

func filesOf(handle cgo.Handle) *dataFiles {
	files, _ := handle.Value().(*dataFiles) // no other handle is made
	return files
}

// pixelproofFindFile answers a design that opens a file. It is pp_options.find_file.
//
//export pixelproofFindFile
func pixelproofFindFile(handle C.uintptr_t, cName *C.char, use C.int, cText **C.char) C.int {
	files, name := filesOf(cgo.Handle(handle)), C.GoString(cName)
	var kind C.int = C.PP_PATH
	var text string
	var err error
	switch use {
	case C.PP_READ_MEMORY:
		kind = C.PP_CONTENTS
		text, err = files.readMemory(name)
	case C.PP_READ:
		text, err = files.pathToRead(name)
	default:
		text = files.pathToWrite(name)
	}
	if err != nil {
		kind, text = C.PP_REFUSAL, err.Error()
	}
	*cText = C.CString(text)
	return kind
}
