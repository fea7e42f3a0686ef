/*
 * The parts of Assimp 6, meshoptimizer, libktx and the C library that the worker process calls.
 * Fields that it never touches are merged into "unused" arrays, or left off the end of a struct that
 * it neither allocates nor indexes. The layouts hold on every 64-bit platform. After a change, run
 * generate-bindings.
 */

/* Assimp. A name is an aiString: a length of 4 bytes, then up to 1024 of text. */

typedef struct {
  char mName[1028];
  float mTransformation[16];
  void *unused;
  int mNumChildren;
  void *mChildren;
  int mNumMeshes;
  void *mMeshes;
} aiNode;

typedef struct {
  int mNumIndices;
  void *mIndices;
} aiFace;

typedef struct {
  char mName[1028];
  int mNumWeights;
  void *unused[2];
  void *mWeights;
  float mOffsetMatrix[16];
} aiBone;

typedef struct {
  int unused1;
  int mNumVertices;
  int mNumFaces;
  void *mVertices;
  void *mNormals;
  void *unused2[2];
  void *mColors[8];
  void *mTextureCoords[8];
  int unused3[8];
  void *mFaces;
  int mNumBones;
  void *mBones;
  int mMaterialIndex;
  char mName[1028];
} aiMesh;

typedef struct {
  char mKey[1028];
  int mSemantic;
  int mIndex;
  int mDataLength;
  int mType;
  void *mData;
} aiMaterialProperty;

typedef struct {
  void *mProperties;
  int mNumProperties;
} aiMaterial;

typedef struct {
  int mWidth;
  int mHeight;
  char unused[9];
  void *pcData;
  char mFilename[1028];
} aiTexture;

/* "values" are position, up, look-at, horizontal field, near, far and aspect. */
typedef struct {
  char mName[1028];
  float values[13];
} aiCamera;

/* "values" are position, direction, up, attenuation, three colours, and the inner and outer cone. */
typedef struct {
  char mName[1028];
  int mType;
  float values[23];
} aiLight;

typedef struct {
  int mType;
  void *mData;
} aiMetadataEntry;

typedef struct {
  int mNumProperties;
  void *mKeys;
  void *mValues;
} aiMetadata;

typedef struct {
  int unused1;
  void *mRootNode;
  int mNumMeshes;
  void *mMeshes;
  int mNumMaterials;
  void *mMaterials;
  void *unused2[2];
  int mNumTextures;
  void *mTextures;
  int mNumLights;
  void *mLights;
  int mNumCameras;
  void *mCameras;
  void *mMetaData;
} aiScene;

typedef long long (*aiFileReadProc)(void *file, void *buffer, long long size, long long count);
typedef long long (*aiFileTellProc)(void *file);
typedef int (*aiFileSeek)(void *file, long long offset, int origin);
typedef void *(*aiFileOpenProc)(void *io, const char *name, const char *mode);
typedef void (*aiCallback)(void *first, void *second); /* closes a file, or logs a message */

typedef struct {
  void *ReadProc;
  void *unused1;
  void *TellProc;
  void *FileSizeProc;
  void *SeekProc;
  void *unused2;
  long long UserData;
} aiFile;

typedef struct {
  void *OpenProc;
  void *CloseProc;
  void *unused;
} aiFileIO;

typedef struct {
  void *callback;
  void *unused;
} aiLogStream;

void *aiCreatePropertyStore(void);
void aiSetImportPropertyInteger(void *store, const char *name, int value);
void aiAttachLogStream(const aiLogStream *stream);
const aiScene *aiImportFileExWithProperties(const char *name, int steps, aiFileIO *io, void *store);
const char *aiGetErrorString(void);
void aiReleaseImport(const aiScene *scene);

/* meshoptimizer, as LWJGL exports it: behind two leading pointers that each function ignores. */

#define MESHOPT(name) Java_org_lwjgl_util_meshoptimizer_MeshOptimizer_nmeshopt_1##name
#define DECODER(name) \
  int MESHOPT(name)(void *env, void *type, void *result, long long count, long long stride, \
                    const void *data, long long size)
#define FILTER(name) \
  void MESHOPT(name)(void *env, void *type, void *data, long long count, long long stride)

DECODER(decodeVertexBuffer);
DECODER(decodeIndexBuffer);
DECODER(decodeIndexSequence);
FILTER(decodeFilterOct);
FILTER(decodeFilterQuat);
FILTER(decodeFilterExp);
FILTER(decodeFilterColor);

/* libktx. */

int ktxTexture2_CreateFromMemory(const void *data, long long size, int flags, void **texture);
_Bool ktxTexture2_NeedsTranscoding(void *texture);
int ktxTexture2_TranscodeBasis(void *texture, int format, int flags);
int ktxTexture2_WriteToMemory(void *texture, void **data, long long *size);
void ktxTexture2_Destroy(void *texture);
const char *ktxErrorString(int error);

/* The C library. Windows has no setrlimit, whose limits are a soft and a hard one. */

void free(void *memory);
int setrlimit(int resource, const long long *limits);
