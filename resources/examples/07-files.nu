# Make a mess, safely
# Files land in a throwaway folder. Look through them in Changes.

mkdir inbox
for name in [crabs.csv snails.csv notes.txt map.svg] {
    $"A stand-in for ($name)\n" | save --raw $"inbox/($name)"
}

# Sort them into a folder for each extension.
for file in (ls inbox | get name) {
    let folder = 'sorted' | path join ($file | path parse | get extension)
    mkdir $folder
    mv $file $folder
}

# Even this cannot touch a file of yours.
rm --recursive inbox

ls sorted/*/* | select name size
